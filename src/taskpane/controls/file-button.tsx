import { Button } from "@fluentui/react-components";
import { type ReactNode, useRef } from "react";

interface Props {
  readonly accept: string;
  readonly size?: "small";
  readonly onFile: (file: File) => void;
  readonly children: ReactNode;
}

export function FileButton({ accept, size, onFile, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button size={size} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Emptied, so that choosing the same file again counts as a change.
          target.value = "";
          if (file) onFile(file);
        }}
      />
    </>
  );
}
