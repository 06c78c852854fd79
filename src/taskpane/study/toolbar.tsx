import { Button, ToggleButton } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Icon } from "../controls/icon";
import { PageLink } from "../controls/page-link";
import { studyAddress } from "../route";
import { useStore } from "../store";
import type { Session } from "./session";

const SIDES = [
  ["mine", "My study"],
  ["example", "Example"],
] as const;

interface Props {
  readonly session: Session;
  readonly explainsAll: boolean;
  readonly onExplain: (explainsAll: boolean) => void;
}

/** Reset stands up here, far from Run and Cancel. */
export function Toolbar({ session, explainsAll, onExplain }: Props): ReactNode {
  const { history } = useStore(session);
  const quiet = { size: "small", appearance: "subtle" } as const;
  const steps = [
    { name: "Undo", icon: "undo", step: history.done.at(-1), onClick: session.undo },
    { name: "Redo", icon: "redo", step: history.undone.at(-1), onClick: session.redo },
  ] as const;
  return (
    <div className="toolbar">
      <nav className="sides" aria-label="Whose study">
        {SIDES.map(([side, title]) => (
          <PageLink key={side} to={studyAddress(session.study, side)} aria-current={side === session.side && "page"}>
            {title}
          </PageLink>
        ))}
      </nav>
      <ToggleButton
        {...quiet}
        title="Explain every input"
        checked={explainsAll}
        onClick={() => onExplain(!explainsAll)}
      >
        Explain
      </ToggleButton>
      {steps.map(({ name, icon, step, onClick }) => (
        <Button
          key={name}
          {...quiet}
          data-repeats
          icon={<Icon name={icon} />}
          aria-label={name}
          title={step ? `${name} ${step.action}` : name}
          disabledFocusable={!step}
          onClick={onClick}
        />
      ))}
      <Button {...quiet} disabledFocusable={!session.canReset} onClick={() => session.reset()}>
        Reset
      </Button>
    </div>
  );
}
