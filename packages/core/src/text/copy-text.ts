/** The same text, not holding alive a larger one that it was sliced from. */
export function copyText(text: string): string {
  // V8 copies short slices itself. Slicing a joined text makes it write that text out first.
  return text.length < 13 ? text : ` ${text}`.slice(1);
}
