/** Measures and cuts text in the cells of a terminal. */
export interface Ruler {
  /** Its width, or anything above `most` once it is known to be wider than that. */
  readonly measure: (text: string, most?: number) => number;
  /** The text, or as much of it as fits with `…`. */
  readonly cut: (text: string, width: number) => string;
}

/** Latin text and a few signs of our own, all of which take one cell each. */
const NARROW = /^[ -~\u00a0-\u00ac\u00ae-\u017f…]*$/;
/** What may make one sign together with its neighbour. */
const JOINING = /[\p{M}\p{Cf}\p{RI}\p{Emoji_Modifier}\u1100-\u11ff\u0e33\u0eb3\uff9e\uff9f]/u;
/** More characters than this to a cell of the terminal are not looked at. */
const CHARACTERS_PER_CELL = 16;
const MAX_KNOWN_SIGNS = 20_000;

const NARROW_RULER: Ruler = {
  measure: (text) => text.length,
  cut: (text, width) => (text.length <= width ? text : `${text.slice(0, width - 1)}…`),
};

/** It goes sign by sign, and stops early, since segmenting a whole text takes quadratic time. */
function wideRuler(stringWidth: (text: string) => number): Ruler {
  const segmenter = new Intl.Segmenter();
  const known = new Map<string, number>();
  function widthOf(sign: string): number {
    if (known.size >= MAX_KNOWN_SIGNS) known.clear();
    return known.get(sign) ?? known.set(sign, stringWidth(sign)).get(sign)!;
  }
  function* segmentsOf(text: string): Generator<string> {
    for (const { segment } of segmenter.segment(text)) yield segment;
  }
  /** The longest start that is no wider than `most`, and the width up to the sign that follows it. */
  function fit(whole: string, most: number): [start: string, width: number] {
    const text = whole.slice(0, (most + 1) * CHARACTERS_PER_CELL);
    let [length, width] = [0, 0];
    for (const sign of JOINING.test(text) ? segmentsOf(text) : text) {
      if ((width += widthOf(sign)) > most) return [text.slice(0, length), width];
      length += sign.length;
    }
    return [text, text.length < whole.length ? most + 1 : width];
  }
  const measure = (text: string, most = Infinity): number =>
    NARROW.test(text) ? text.length : fit(text, most)[1];
  return {
    measure,
    cut: (text, width) => (measure(text, width) <= width ? text : `${fit(text, width - 1)[0]}…`),
  };
}

/** A ruler that is right for these texts. The tables of Unicode are loaded only if they need them. */
export async function rulerFor(texts: readonly string[]): Promise<Ruler> {
  if (texts.every((text) => NARROW.test(text))) return NARROW_RULER;
  return wideRuler((await import('string-width')).default);
}
