import { isArray } from '@mangler/core';
import { isReference, say } from '@mangler/core/internal';
import type { RecordsToWrite, WriteOptions } from '@mangler/formats';
import { enter, jsonValue, writeError } from '@mangler/formats/internal';
import { stringify, type ScalarTag } from 'yaml';
import { DOCUMENTS } from './documents.js';
import { DEEPEST } from './values.js';

/** Characters that YAML does not allow as they are, or that version 1.1 takes for a line's end. */
const UNPRINTABLE =
  /[^\n -~\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/gu;
/** What the library leaves bare though some reader takes it for no text, or writes in a block wrongly. */
const MISTAKABLE =
  /^(?:=|<<|[-+.]?[\d_][\d_.:eE+-]*)$|^\d{4}-\d\d?-\d\d?[Tt ]|^\s[^]*\n|^\n| \n|\n +$/;

function quoted(text: string): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

/** Spells what the library would spell for one version of YAML only. */
const CAREFUL: ScalarTag = {
  tag: '!careful',
  default: true,
  // The library prefers a tag that has a test, which is for reading.
  test: /(?!)/,
  resolve: String,
  identify: (value) =>
    typeof value === 'number' ||
    (typeof value === 'string' && (value.search(UNPRINTABLE) >= 0 || MISTAKABLE.test(value))),
  stringify({ value }) {
    if (typeof value === 'string') return quoted(value);
    const digits = String(value);
    // In 1.1 a float has a point. Without one, a large float would come back as an exact whole number.
    const isFloat = !digits.includes('.') && !Number.isSafeInteger(value);
    return isFloat ? digits.replace(/e|$/, '.0$&') : digits;
  },
};

/** With `compat`, text such as `no` is quoted, which older readers would take for a boolean. */
function yamlText(value: unknown): string {
  return stringify(value, {
    aliasDuplicateObjects: false,
    lineWidth: 0,
    compat: 'yaml-1.1',
    customTags: (tags) => [CAREFUL, ...tags],
  });
}

/** A value as JSON would have it, with Maps for objects, which cannot keep the order of names like `2024`. */
function plain(given: unknown, ancestors: unknown[], first: readonly string[] = []): unknown {
  const value = jsonValue(given);
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (!isReference(value)) return value;
  enter(ancestors, given);
  if (ancestors.length > DEEPEST)
    throw writeError('limit', say`a record nests over ${DEEPEST} deep`);
  const result = isArray(value)
    ? Array.from(value, (item) => plain(item, ancestors) ?? null)
    : entriesOf(value as Record<string, unknown>, ancestors, first);
  ancestors.pop();
  return result;
}

function entriesOf(
  object: Record<string, unknown>,
  ancestors: unknown[],
  first: readonly string[],
): Map<string, unknown> {
  const entries = new Map<string, unknown>();
  const own = first.filter((name) => Object.hasOwn(object, name));
  for (const name of new Set([...own, ...Object.keys(object)])) {
    const value = plain(object[name], ancestors);
    if (value !== undefined) entries.set(name, value);
  }
  return entries;
}

/** The records as one list or as documents, a batch at a time. */
export async function* writeYaml(
  records: RecordsToWrite,
  { documents }: WriteOptions,
): AsyncGenerator<string> {
  let areDocuments = documents;
  let count = 0;
  for await (const batch of records.batches()) {
    if (batch.length === 0) continue;
    areDocuments ??= DOCUMENTS.has(batch[0] as object);
    const values = batch.map((record) => plain(record, [], records.columns) ?? null);
    yield areDocuments
      ? values.map((value, at) => (count + at > 0 ? '---\n' : '') + yamlText(value)).join('')
      : yamlText(values);
    count += values.length;
  }
  if (count === 0 && !documents) yield yamlText([]);
}
