/** Told apart by lightness as well as hue, the first few also by those who confuse red and green. */
// prettier-ignore
const SERIES = [
  '#2f66c4', '#e8912d', '#2a9d8f', '#c9413f', '#8e62c9', '#7cc4ea',
  '#8a5a3c', '#e87fb4', '#86b83f', '#22335c', '#e3c73c', '#8b929c',
];

export const MOST_SERIES = 12;
export const FONT = "'Segoe UI', Helvetica, Arial, sans-serif";

export interface Theme {
  readonly text: string;
  readonly muted: string;
  readonly line: string;
  readonly background: string;
  /** Behind a table's header and its total rows. */
  readonly shade: string;
  readonly series: (at: number) => string;
}

function themeOf(colour: (name: string, usual: string) => string): Theme {
  return {
    text: colour('text', '#1c2430'),
    muted: colour('muted', '#5b6573'),
    line: colour('line', '#dde1e7'),
    background: colour('background', '#ffffff'),
    shade: colour('shade', '#f2f4f7'),
    series: (at) => colour(`series-${at + 1}`, SERIES[at]!),
  };
}

/** For files, which mail and slides must understand. */
export const PLAIN: Theme = /* @__PURE__ */ themeOf((_, usual) => usual);

/** For elements, whose page may set the colours. */
export const VARIABLE: Theme = /* @__PURE__ */ themeOf(
  (name, usual) => `var(--mangler-${name}, ${usual})`,
);
