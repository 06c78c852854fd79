import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Offer } from "../../studies/framework/study";
import { useLocalText } from "../locale/use-locale";

interface Props {
  readonly offers: readonly Offer[];
  readonly onAccept: (offer: Offer) => void;
}

/** A button for each change of the inputs that the result advises. */
export function Offers({ offers, onAccept }: Props): ReactNode {
  const localText = useLocalText();
  if (offers.length === 0) return null;
  return (
    <div className="buttons" role="group" aria-label="Changes to try">
      {offers.map((offer) => (
        <Button key={offer.label} onClick={() => onAccept(offer)}>
          {localText(offer.label)}
        </Button>
      ))}
    </div>
  );
}
