import { isArray } from '@mangler/core';
import { describe, isMissing, isReference, timeOf } from '@mangler/core/internal';
import type { Place } from '@mangler/expr/internal';
import { kept } from '../groups/kept.js';
import type { ReportRun } from '../report-run.js';

const KEYS_TO_KEEP = 100;

/** A key for a message, with its parts written out. */
export function describeKey(key: unknown): string {
  const one = (part: unknown): string => {
    const time = timeOf(part);
    return time === undefined ? describe(isMissing(part) ? null : part) : new Date(time).toJSON();
  };
  return isArray(key) ? `[${key.slice(0, 8).map(one).join(', ')}]` : one(key);
}

/** A key as someone would read it, to whom 7 and " 7" are one. */
function asRead(key: unknown): string {
  const one = (part: unknown): string =>
    isReference(part) ? '' : String(part).slice(0, 200).trim();
  return isArray(key) ? key.slice(0, 8).map(one).join('\0') : one(key);
}

/** What a note needs of a table's index. */
interface Searched {
  /** Some of its keys. */
  readonly keys: readonly unknown[];
  /** Where records hold from a value on: the first such value for a key that found nothing. */
  startAfter?(key: unknown): unknown;
}

/** Makes the function that is told whether each record found a match. Notes come at the end. */
export function watchJoin(
  run: ReportRun,
  place: Place,
  table: string,
  index: Searched,
  notesSome: boolean,
): (key: unknown, isFound: boolean) => void {
  const tableKeys = index.keys;
  let [found, missed] = [0, 0];
  const missedKeys: unknown[] = [];

  function cause(): string {
    run.charge(10 * tableKeys.length);
    const byText = new Map(missedKeys.map((key) => [asRead(key), key]));
    byText.delete('');
    const twin = tableKeys.find((key) => byText.has(asRead(key)));
    if (twin !== undefined) {
      return `The keys would have matched as text, as ${describeKey(byText.get(asRead(twin)))} and ${describeKey(twin)} would: write String(…).trim() around both`;
    }
    if (missedKeys.length === 0) return 'Their key is missing';
    const first = index.startAfter?.(missedKeys[0]);
    if (first !== undefined)
      return `One of their keys is ${describeKey(missedKeys[0])}, and the table starts only at ${describeKey(first)}`;
    const theirs =
      tableKeys.length > 0 ? `, and one of the table's is ${describeKey(tableKeys[0])}` : '';
    return `One of their keys is ${describeKey(missedKeys[0])}${theirs}`;
  }

  run.learnings.push({
    partial: () => ({ found, missed, missedKeys }),
    merge(later: { found: number; missed: number; missedKeys: unknown[] }) {
      found += later.found;
      missed += later.missed;
      missedKeys.push(...later.missedKeys.slice(0, KEYS_TO_KEEP - missedKeys.length));
    },
  });
  run.notes.atEnd(() => {
    const nothing = `in the table ${describe(table)}`;
    if (missed === 0) return;
    if (found === 0)
      run.notes.add('no-match', place, `No record found anything ${nothing}. ${cause()}`);
    else if (notesSome) {
      run.notes.add(
        'unmatched',
        place,
        `${missed} of ${missed + found} records found nothing ${nothing}. ${cause()}`,
      );
    }
  });
  return (key, isFound) => {
    if (isFound) return void found++;
    missed++;
    if (!run.isMissing(key) && missedKeys.length < KEYS_TO_KEEP) missedKeys.push(kept(run, key));
  };
}
