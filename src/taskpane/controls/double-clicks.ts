import type { MouseEvent } from "react";

let firstPressed: Element | null = null;

/**
 * Drops the second click of a double click. By then the first has acted, and the page may have changed, so that it would
 * press the same button again or whatever has taken its place. A button that is meant to repeat has `data-repeats`.
 */
export function dropSecondClick(event: MouseEvent): void {
  const pressed = (event.target as Element).closest("button, a, summary");
  if (event.detail < 2 || !pressed || (pressed.hasAttribute("data-repeats") && pressed === firstPressed)) {
    firstPressed = pressed;
    return;
  }
  event.preventDefault();
  event.stopPropagation();
}
