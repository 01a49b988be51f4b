import type { Batched } from '@mangler/node/internal';
import { visibleLines } from '../terminal/escape.js';
import type { Colour, Screen } from '../terminal/screen.js';
import { textOf } from './text-of.js';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*":?|[\w.+-]+/g;

function colourOf(token: string): Colour {
  if (token.startsWith('"')) return token.endsWith(':') ? 'blue' : 'green';
  return token === 'null' ? 'dim' : 'cyan';
}

/** JSON as a terminal shows it. The text must not end inside a string. */
export function shownJson(text: string, { paint }: Screen): string {
  return visibleLines(text).replace(TOKEN, (token) => paint(colourOf(token), token));
}

/** Values one after another, each indented, with no list around them. */
export async function indented(
  values: readonly unknown[],
  columns: readonly string[],
  indent: number,
): Promise<string> {
  if (indent === 0) return textOf(values, {}, columns);
  const list = await textOf(values, { format: 'json', indent }, columns);
  return list
    .split('\n')
    .slice(1, -2)
    .map((line) => line.slice(indent))
    .map((line) => (line[0] !== ' ' && line.endsWith(',') ? `${line.slice(0, -1)}\n` : `${line}\n`))
    .join('');
}

/** JSON Lines, but for text, which is written as it is. */
export async function* rawText(records: Batched): AsyncGenerator<string> {
  for await (const batch of records.batches()) {
    const others = batch.filter((record) => typeof record !== 'string');
    const lines = (await textOf(others, {}, records.columns)).split('\n');
    let next = 0;
    yield `${batch.map((one) => (typeof one === 'string' ? one : lines[next++])).join('\n')}\n`;
  }
}
