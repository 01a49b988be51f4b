import { spellsIndex } from '@mangler/core/internal';
import { quoteEnd, readSteps, syntaxError, type Step } from './syntax.js';

/** What one step of a filter matches. A key needs to meet only one of the parts. */
export interface KeyPattern {
  /** `*`: any number of steps. */
  readonly repeats?: boolean;
  /** Every key, or every index. */
  readonly any?: true | 'number';
  /** Exact names and indexes. A negative index counts from the end. */
  readonly keys?: readonly (string | number)[];
  /** Names with `?`, split at each. */
  readonly globs?: readonly (readonly string[])[];
  /** Whether it was written as a name. The other spelling of a number matches only outside Maps. */
  readonly isName?: boolean;
}

/** One of the whole filters that `|` separates. */
export interface Alternative {
  readonly anchored: boolean;
  readonly steps: readonly KeyPattern[];
}

/** Gives a name as it is to be compared. */
type Spell = (name: string) => string;

/** The offsets at which each part of `text` starts and ends, split at `|` and trimmed. */
function splitAtBars(text: string, start: number, end: number): [number, number][] {
  const parts: [number, number][] = [];
  let open = 0;
  for (let at = start; at <= end; at++) {
    const char = text[at];
    if (at === end || (char === '|' && open === 0)) {
      const part = text.slice(start, at);
      const from = at - part.trimStart().length;
      if (from === at) throw syntaxError(text, at, 'An alternative is empty');
      parts.push([from, start + part.trimEnd().length]);
      start = at + 1;
    } else if (char === '(') open++;
    else if (char === ')' && open > 0) open--;
    else if (char === '[' && /["']/.test(text.charAt(at + 1))) at = quoteEnd(text, at + 1) - 1;
  }
  return parts;
}

/** Whether the parenthesis that opens the name closes at its very end, with something inside. */
function isGroup(name: string): boolean {
  let open = 0;
  for (let at = 0; at < name.length; at++) {
    open += name[at] === '(' ? 1 : name[at] === ')' ? -1 : 0;
    if (open <= 0) return open === 0 && at === name.length - 1 && name.slice(1, -1).trim() !== '';
  }
  return false;
}

function namePattern(source: string, name: string, offset: number, spell: Spell): KeyPattern {
  const end = offset + name.length;
  const members = isGroup(name) ? splitAtBars(source, offset + 1, end - 1) : [];
  // `(none)` may be a group of one, or a name that has parentheses. It matches both.
  const choices: [number, number][] = members.length > 1 ? members : [[offset, end], ...members];
  const keys: (string | number)[] = [];
  const globs: string[][] = [];
  for (const [from, to] of choices) {
    const text = source.slice(from, to);
    const fault = text.search(/[*|]/);
    if (fault >= 0) {
      const problem =
        text[fault] === '*'
          ? '"*" must be a whole step; within a name, write "?" for any characters'
          : 'A group such as (a|b) must be a whole step, with only names in it';
      throw syntaxError(source, from + fault, problem);
    }
    if (text.includes('?')) globs.push(text.split('?').map(spell));
    else keys.push(spell(text));
    if (spellsIndex(text)) keys.push(+text);
  }
  return { keys, globs, isName: true };
}

function patternOf(source: string, { kind, key, offset }: Step, spell: Spell): KeyPattern {
  if (kind === 'each') return { any: 'number' };
  if (kind === 'index') return { keys: key < 0 ? [key] : [`${key}`, key] };
  if (kind === 'quoted') return { keys: [spell(key)], isName: true };
  return key === '*' ? { repeats: true } : namePattern(source, key, offset, spell);
}

/** The alternatives of a filter. */
export function parseFilter(source: string, spell: Spell): Alternative[] {
  return splitAtBars(source, 0, source.length).map(([from, to]) => {
    const anchored = source[from] === '^';
    const steps = readSteps(source, anchored ? from + 1 : from, to);
    if (steps.length === 0) throw syntaxError(source, to, 'Expected a step after "^"');
    return { anchored, steps: steps.map((step) => patternOf(source, step, spell)) };
  });
}
