// A user's names must often fit a legend, a column or a sheet's tab. Long names tend to start alike and to differ at the
// end ("Bearing 6205, grease B, lot 17"), so they lose their middle and not their end.

/** A cut may have split a character of two code units, such as an emoji. */
const whole = (text: string): string => text.replace(/\p{Cs}/gu, "");

/** A name of at most `most` characters: its start, "…" and its end. */
export function shortened(name: string, most: number): string {
  if (name.length <= most) return name;
  const end = Math.floor((most - 1) / 2);
  return whole(`${name.slice(0, most - 1 - end).trimEnd()}…${name.slice(name.length - end).trimStart()}`);
}

function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

/** The start of a name, then the stretch from just before `place`. */
function showing(name: string, place: number, most: number): string {
  const start = Math.floor(most / 3);
  const room = most - start - 2;
  const from = Math.max(name.lastIndexOf(" ", place - 1) + 1, place - Math.floor(room / 2));
  const rest = name.slice(from);
  return whole(`${name.slice(0, start).trimEnd()}…${rest.length > room ? `${rest.slice(0, room)}…` : rest}`);
}

/**
 * Shortens names that stand side by side, so that those that differ still do. Where two would look alike, each shows
 * the place at which it parts from the other. Any that are alike even then get their position in the list.
 */
export function shortenedApart(names: readonly string[], most: number): string[] {
  const twinsOf = (shown: readonly string[], index: number): string[] =>
    names.filter((name, other) => shown[other] === shown[index] && name !== names[index]);
  const cut = names.map((name) => shortened(name, most));
  const parted = names.map((name, index) => {
    const places = twinsOf(cut, index).map((twin) => sharedStart(name, twin));
    return places.length > 0 && name.length > most ? showing(name, Math.max(...places), most) : cut[index];
  });
  return parted.map((shown, index) => (twinsOf(parted, index).length > 0 ? `${shown} (${index + 1})` : shown));
}
