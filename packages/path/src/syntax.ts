import { ManglerError } from '@mangler/core';
import { describe, positionAt, spellsIndex } from '@mangler/core/internal';

/** One step of a path or filter, as it was written. */
export type Step = { readonly offset: number } & (
  | { readonly kind: 'name' | 'quoted'; readonly key: string }
  | { readonly kind: 'index'; readonly key: number }
  | { readonly kind: 'each'; readonly key?: undefined }
);

/** The error for a fault at an offset of a path or filter. */
export function syntaxError(source: string, offset: number, problem: string): ManglerError {
  const position = positionAt(source, offset);
  const message = `${problem}, at character ${offset + 1} of ${describe(source)}`;
  return new ManglerError('syntax', message, position);
}

function nameEnd(source: string, from: number, end: number): number {
  while (from < end && !'.[]'.includes(source[from]!)) from++;
  return from;
}

/** The offset after the quote that closes the one at `open`. */
export function quoteEnd(source: string, open: number): number {
  for (let at = open + 1; at < source.length; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === source[open]) return at + 1;
  }
  throw syntaxError(source, open, 'This quote is never closed');
}

function unescape(source: string, from: number, to: number): string {
  return source.slice(from, to).replace(/\\(u[\da-fA-F]{4}|[^])/g, (escape, code, at: number) => {
    try {
      return code === "'" ? "'" : (JSON.parse(`"${escape}"`) as string);
    } catch {
      throw syntaxError(source, from + at, `${escape} is not one of JSON's escapes`);
    }
  });
}

/** Adds the step in the brackets that open at `offset`, and returns the offset after them. */
function readBrackets(source: string, offset: number, end: number, steps: Step[]): number {
  const from = offset + 1;
  const quoted = source[from] === '"' || source[from] === "'";
  const to = quoted ? quoteEnd(source, from) : nameEnd(source, from, end);
  if (source[to] !== ']') {
    throw syntaxError(source, to, 'Expected "]"; a key with a dot or bracket is written ["a.b"]');
  }
  const key = source.slice(from, to);
  if (quoted) steps.push({ kind: 'quoted', key: unescape(source, from + 1, to - 1), offset });
  else if (key === '' || key === '*') steps.push({ kind: 'each', offset });
  else if (spellsIndex(key.replace(/^-(?!0)/, '')))
    steps.push({ kind: 'index', key: +key, offset });
  else steps.push({ kind: 'name', key, offset: from });
  return to + 1;
}

/** Splits `source`, from `start` to `end`, into steps: the one grammar of paths and filters. */
export function readSteps(source: string, start: number, end: number): Step[] {
  const steps: Step[] = [];
  for (let at = start; at < end;) {
    if (source[at] === '[') {
      at = readBrackets(source, at, end, steps);
      continue;
    }
    if (source[at] === '.') at++;
    else if (at > start) throw syntaxError(source, at, 'Expected "." or "["');
    const to = nameEnd(source, at, end);
    if (to === at) throw syntaxError(source, at, 'Expected a name');
    steps.push({ kind: 'name', key: source.slice(at, to), offset: at });
    at = to;
  }
  return steps;
}
