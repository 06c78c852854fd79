import type { ReactNode } from "react";

const PATHS = {
  back: "M10 3 5 8l5 5",
  undo: "M3 2.5v4h4M3.4 6.2A5 5 0 1 1 4.5 12",
  redo: "M13 2.5v4H9M12.6 6.2A5 5 0 1 0 11.5 12",
  info: "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 7.3v4M8 4.7v.3",
};

/** Only decoration: what holds it has a name of its own. */
export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
