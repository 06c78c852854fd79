/** Unfolds whatever hides a field, and puts the focus in it. */
export function focusField(name: string): void {
  const field = document.querySelector(`[data-field="${CSS.escape(name)}"]`);
  for (let fold = field?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
  const first = (selector: string): HTMLElement | null | undefined => field?.querySelector<HTMLElement>(selector);
  (first("input:not([hidden]), select, textarea") ?? first("button:not(.explain)"))?.focus({ preventScroll: true });
  field?.scrollIntoView({ block: "center" });
}
