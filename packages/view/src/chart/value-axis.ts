import { spellerFor } from '../text/speller.js';
import type { Figure } from './figure.js';

export interface ValueAxis {
  readonly domain: readonly [number, number];
  readonly ticks: readonly number[];
  readonly texts: readonly string[];
}

/** Round numbers, about so many steps apart, from at most `low` to at least `high`. */
export function roundTicks(low: number, high: number, steps: number, areWhole: boolean): number[] {
  const rough = Math.max(high / steps - low / steps, Math.abs(high) * 1e-12) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(
    areWhole ? 1 : 0,
    power * [1, 2, 5, 10].find((times) => times * power >= rough * 0.8)!,
  );
  const first = Math.floor(low / step);
  const length = Math.max(2, Math.ceil(high / step) - first + 1);
  return Array.from({ length }, (_, at) => Number(((first + at) * step).toPrecision(15)));
}

/** The ticks in the format that all series share, without decimals that none needs. */
function textsOf({ series, setting }: Figure, ticks: readonly number[]): string[] {
  const { field } = series[0]!;
  const code = series.every((one) => one.field.format === field.format) ? field.format : undefined;
  const scale = code?.includes('%') ? 100 : 1;
  const areWhole = ticks.every((tick) => Number.isInteger(Number((tick * scale).toPrecision(12))));
  const brief = areWhole ? code?.replace(/(?<=[0#])\.[0#]+(?![0#]*[,eE])/g, '') : code;
  const written = [brief, undefined].map((format) =>
    ticks.map(spellerFor({ ...field, format }, setting)),
  );
  // A format that rounds would give two ticks one text.
  return written.find((texts) => new Set(texts).size === ticks.length) ?? ticks.map(String);
}

/** An axis that has room for some values. */
export function valueAxis(figure: Figure, values: readonly number[], steps: number): ValueAxis {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const spare = low === high ? Math.abs(low) / 10 : 0;
  const ticks = roundTicks(low - spare, high + spare, steps, values.every(Number.isInteger));
  return { domain: [ticks[0]!, ticks.at(-1)!], ticks, texts: textsOf(figure, ticks) };
}
