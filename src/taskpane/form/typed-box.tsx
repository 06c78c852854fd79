import { Combobox, Input, Option } from "@fluentui/react-components";
import { type AriaAttributes, type ReactNode, useState } from "react";
import type { Cell } from "../../input/cells";
import type { Locale } from "../locale/locale";
import { shownCell, shownList } from "../locale/shown";
import { cellInLocale, listInLocale, readingsOf } from "../locale/typed";
import { useLocale } from "../locale/use-locale";
import { cellText, typedCell } from "./typed-cell";

/** For each kind of box, how typed text becomes a cell and how a cell is shown. */
export const BOX_KINDS = {
  value: { read: cellInLocale, show: shownCell },
  list: { read: listInLocale, show: shownList },
  text: { read: typedCell, show: cellText },
} satisfies Record<string, { read(text: string, locale: Locale): Cell; show(cell: Cell, locale: Locale): string }>;

export type BoxKind = keyof typeof BOX_KINDS;

export interface BoxProps extends AriaAttributes {
  readonly id?: string;
  readonly kind: BoxKind;
  readonly value: Cell;
  readonly placeholder?: string;
  readonly unit?: string;
  readonly suggestions?: readonly string[];
  readonly onChange: (value: Cell) => void;
}

/** Shows the text as it is typed, and once the focus leaves, the value as it was read. */
export function TypedBox({ kind, value, unit, suggestions, onChange, ...more }: BoxProps): ReactNode {
  const locale = useLocale();
  const [typed, setTyped] = useState<{ text: string; cell: Cell }>();
  const { read, show } = BOX_KINDS[kind];
  const isAsTyped = typed !== undefined && cellText(typed.cell) === cellText(value);
  const box = {
    ...more,
    value: isAsTyped ? typed.text : show(value, locale),
    autoComplete: "off",
    spellCheck: false,
    onChange({ target }: { target: HTMLInputElement }) {
      const cell = read(target.value, locale);
      setTyped({ text: target.value, cell });
      onChange(cell);
    },
    // While its meaning is in question, the text stays as it was typed.
    onBlur: () => readingsOf(value).length === 0 && setTyped(undefined),
  };
  if (!suggestions?.length) return <Input {...box} contentAfter={unit ? <span className="unit">{unit}</span> : null} />;
  return (
    <Combobox
      {...box}
      freeform
      inlinePopup
      selectedOptions={[box.value]}
      onOptionSelect={(_, { optionValue }) => optionValue !== undefined && onChange(typedCell(optionValue))}
    >
      {suggestions.map((suggestion) => (
        <Option key={suggestion}>{suggestion}</Option>
      ))}
    </Combobox>
  );
}
