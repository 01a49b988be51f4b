/** Measures and cuts text in the cells of a terminal. */
export interface Ruler {
  readonly measure: (text: string) => number;
  /** The text, or as much of it as fits with `…`. */
  readonly cut: (text: string, width: number) => string;
}

/** Latin text and a few signs of our own, all of which take one cell each. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u017f…]*$/;

const NARROW_RULER: Ruler = {
  measure: (text) => text.length,
  cut: (text, width) => (text.length <= width ? text : `${text.slice(0, width - 1)}…`),
};

/** A ruler that is right for these texts. The tables of Unicode are loaded only if they need them. */
export async function rulerFor(texts: readonly string[]): Promise<Ruler> {
  if (texts.every((text) => NARROW.test(text))) return NARROW_RULER;
  const { default: stringWidth } = await import('string-width');
  const segmenter = new Intl.Segmenter();
  const measure = (text: string): number => (NARROW.test(text) ? text.length : stringWidth(text));
  function cut(text: string, width: number): string {
    if (measure(text) <= width) return text;
    let kept = '';
    let room = width - 1;
    for (const { segment } of segmenter.segment(text)) {
      if ((room -= measure(segment)) < 0) break;
      kept += segment;
    }
    return `${kept}…`;
  }
  return { measure, cut };
}
