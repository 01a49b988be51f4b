/**
 * Makes the buttons in `group` one stop for the Tab key, with the arrow keys, Home and End moving
 * among them. `onMove` is given the button that the keys have moved to.
 */
export function moveByArrowKeys(
  group: HTMLElement,
  [back, forward]: readonly [string, string],
  onMove?: (button: HTMLButtonElement) => void,
): void {
  const buttons = (): HTMLButtonElement[] => [...group.querySelectorAll('button')];
  group.addEventListener('focusin', ({ target }) => {
    for (const button of buttons()) button.tabIndex = button === target ? 0 : -1;
  });
  group.addEventListener('keydown', (event) => {
    const all = buttons();
    const at = all.findIndex((button) => button === event.target);
    const moves = { [back]: at - 1, [forward]: at + 1, Home: 0, End: -1 };
    const to = moves[event.key];
    const next = to === undefined ? undefined : all.at(to % all.length);
    if (!next) return;
    event.preventDefault();
    next.focus();
    onMove?.(next);
  });
}
