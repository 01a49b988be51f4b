import { isRegExp } from '@mangler/core/internal';
import type { Run } from '../runtime/budget.js';
import { joinTexts, toNumber, toPrimitive, toText } from '../runtime/convert.js';
import { Fault } from '../runtime/fault.js';
import { chargeAccents, localeCompare } from './locale.js';
import { callBuiltIn, withNumbers, type Method, type MethodTable } from './method.js';

/**
 * The text to look for, with the search paid. At worst it is compared at every position, but V8 has
 * tables that spare most of that, for up to 250 characters and going forwards.
 */
function toNeedle(run: Run, text: string, value: unknown, name: string): string {
  if (isRegExp(value)) throw Fault.wrongKind(name, 'text to look for', value);
  const needle = toText(run, value);
  const isSlow = name === 'lastIndexOf' || needle.length > 250;
  if (!name.endsWith('With')) run.charge((text.length >> 3) * (needle.length >> (isSlow ? 3 : 6)));
  return needle;
}

/** A copy of a regular expression, so that the data's `lastIndex` stays as it is. */
function toPattern(run: Run, value: unknown): RegExp | undefined {
  if (!isRegExp(value)) return undefined;
  if (!run.allowRegex)
    throw new Fault('argument', 'A regular expression needs allowRegex').about({
      option: 'allowRegex',
    });
  return new RegExp(value);
}

/** Pays `steps` for each place where the needle is found. */
function chargeMatches(run: Run, text: string, needle: string, steps: number): void {
  if (!needle) return run.charge((text.length + 1) * steps);
  for (let at = 0; (at = text.indexOf(needle, at)) >= 0; at += needle.length) run.charge(steps);
}

const search: Method<string> = (run, text, [needle, from], name) =>
  callBuiltIn(text, name, [toNeedle(run, text, needle, name), toPrimitive(run, from, true)]);

const changeCase: Method<string> = (run, text, _, name) => {
  // Outside ASCII the work is far slower, and one letter can become three.
  if (text.length > 7 && /[\x80-\uffff]/.test(text)) run.charge(text.length >> 1);
  return callBuiltIn(text, name, []);
};

const pad: Method<string> = (run, text, [length, filler = ' '], name) => {
  const size = toNumber(run, length);
  const fill = toText(run, filler);
  if (fill && size > 0) run.charge(Math.ceil(size / 8));
  return callBuiltIn(text, name, [size, fill]);
};

const replace: Method<string> = (run, text, [target, substitute], name) => {
  const pattern = toPattern(run, target) ?? toNeedle(run, text, target, name);
  const replacement = toText(run, substitute);
  let size = replacement.length;
  // Each of $&, $` and $' can stand for the whole text.
  for (let at = 0; (at = replacement.indexOf('$', at) + 1);) {
    run.charge(1);
    if (/[&`']/.test(replacement.charAt(at))) size += text.length;
  }
  const steps = 2 + Math.ceil(size / 8) + (replacement.includes('$') ? replacement.length : 0);
  if (typeof pattern !== 'string') run.charge(steps * (text.match(pattern)?.length ?? 0));
  else if (name === 'replace') run.charge(steps);
  else chargeMatches(run, text, pattern, steps);
  return callBuiltIn(text, name, [pattern, replacement]);
};

const byPattern: Method<string> = (run, text, [pattern], name) =>
  callBuiltIn(text, name, [toPattern(run, pattern) ?? toPrimitive(run, pattern)]);

/** Reading the text itself is paid for before any of these is called, `concat` aside. */
export const STRING_METHODS: MethodTable<string> = {
  at: withNumbers,
  charAt: withNumbers,
  charCodeAt: withNumbers,
  codePointAt: withNumbers,
  concat: (run, text, args) =>
    args.reduce<string>((all, arg) => joinTexts(run, all, toText(run, arg)), text),
  endsWith: search,
  includes: search,
  indexOf: search,
  lastIndexOf: search,
  localeCompare,
  match: byPattern,
  normalize: (run, text, [form = 'NFC'], name) => {
    // One character can become eighteen, in the compatibility forms.
    const kind = toText(run, form);
    run.charge(kind.includes('K') ? text.length * 3 : text.length >> 1);
    chargeAccents(run, text);
    return callBuiltIn(text, name, [kind]);
  },
  padEnd: pad,
  padStart: pad,
  repeat: (run, text, [count], name) => {
    const times = toNumber(run, count);
    if (times > 0 && times < Infinity) run.charge(Math.ceil((text.length * times) / 8));
    return callBuiltIn(text, name, [times]);
  },
  replace,
  replaceAll: replace,
  search: byPattern,
  slice: withNumbers,
  split: (run, text, [separator, limit], name) => {
    const by =
      separator === undefined
        ? separator
        : (toPattern(run, separator) ?? toNeedle(run, text, separator, name));
    if (typeof by === 'string') chargeMatches(run, text, by, 2);
    return callBuiltIn(text, name, [by, toPrimitive(run, limit, true)]);
  },
  startsWith: search,
  substring: withNumbers,
  toLowerCase: changeCase,
  toUpperCase: changeCase,
  trim: withNumbers,
  trimEnd: withNumbers,
  trimStart: withNumbers,
};

export const REGEX_METHODS: MethodTable<unknown> = {
  test: (run, pattern, [text]) => toPattern(run, pattern)!.test(toText(run, text)),
};

/** Calls a method of {@link STRING_METHODS}. */
export const callStringMethod: Method<string> = (run, text, args, name) => {
  if (name !== 'concat') run.chargeText(text);
  return STRING_METHODS[name]!(run, text, args, name);
};
