import type { ComponentProps, ReactNode } from "react";
import { goTo } from "../route";

/** A link to another page of the pane. */
export function PageLink({ to, ...link }: { to: string } & ComponentProps<"a">): ReactNode {
  return (
    <a
      {...link}
      href={`#${to}`}
      onClick={(event) => {
        event.preventDefault();
        goTo(to);
      }}
    />
  );
}
