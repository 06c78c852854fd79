import { type ReactNode, useLayoutEffect, useRef } from "react";

interface Props {
  readonly title: ReactNode;
  /** A few words at the right of the title, on what is inside. */
  readonly badge?: ReactNode;
  /** Unfolds it on becoming true. Only the user folds it again. */
  readonly unfold?: boolean;
  readonly children: ReactNode;
}

export function Fold({ title, badge, unfold, children }: Props): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (unfold && details.current) details.current.open = true;
  }, [unfold]);
  return (
    <details ref={details} className="fold">
      <summary>
        <span className="fold-title">{title}</span> {badge}
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
