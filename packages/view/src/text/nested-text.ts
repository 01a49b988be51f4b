import { momentOf } from '@mangler/core/internal';

/** A list or object is cut off after about so many characters, which also ends a cycle. */
const LONGEST = 1000;

/** A list as `a, b`, and an object as `size: 2, tags: [a, b]`. */
export function nestedText(whole: object): string {
  let text = '';
  function add(value: unknown, isInner: boolean): void {
    if (typeof value !== 'object' || value === null) text += String(value).slice(0, LONGEST + 1);
    else if (momentOf(value)) text += new Date(momentOf(value)!.time).toISOString();
    else {
      const isList = Symbol.iterator in value;
      const [open, close] = isList ? '[]' : '{}';
      const start = (text += isInner ? open : '').length;
      for (const item of isList ? (value as Iterable<unknown>) : Object.keys(value)) {
        if (text.length > LONGEST) return;
        if (text.length > start) text += ', ';
        if (!isList) text += `${item as string}: `;
        add(isList ? item : (value as Record<string, unknown>)[item as string], true);
      }
      if (isInner) text += close;
    }
  }
  add(whole, false);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
