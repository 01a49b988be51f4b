import type { RecordStream } from '@mangler/core';
import { streamOfScan, type Scan } from '@mangler/core/internal';
import type { ReadRecordsOptions } from '@mangler/formats';
import { scanFiles } from '@mangler/node/internal';
import type { Flags } from '../flags/flags.js';
import type { Session } from '../session.js';
import { inputsAt, type Input } from './input.js';
import { readOptionsOf, searchOf } from './read-flags.js';

/** Which records some flags ask for. */
export interface Selection {
  readonly flags: Flags;
  readonly scan: (inputs: readonly Input[], options: ReadRecordsOptions) => Scan;
}

/** A command's records. */
export interface InputRecords {
  readonly records: RecordStream;
  /** Whether they are one value that was a whole file, and in no list. It is known at the end. */
  readonly isLone: () => boolean;
  /** Whether they start with a header. */
  readonly isTable: () => Promise<boolean>;
}

/**
 * Checks the filters and conditions among the flags. `condition` is one more, which unlike `--where`
 * does not send a search on inside a match that fails it. `keepsCells` leaves the cells of a table as
 * they are written.
 */
export async function selectionOf(
  session: Session,
  flags: Flags,
  condition?: string,
  keepsCells = false,
): Promise<Selection> {
  const { where = [], limit, at, wholeArrays, paths: isLocated } = flags;
  const search = await searchOf(flags);
  if (where.length === 0 && condition === undefined && !keepsCells) {
    return {
      flags,
      scan: (inputs, options) =>
        scanFiles(inputs, { ...options, ...search, limit, threads: flags.threads }),
    };
  }
  const [{ Conditions }, { keptScan }] = [
    await import('./conditions.js'),
    await import('./kept-scan.js'),
  ];
  // A reader puts no whole array to its test.
  const isSearched = at !== undefined && !wholeArrays && where.length > 0;
  const tested = await Conditions.of(isSearched ? where : []);
  const keep = await Conditions.of([condition ?? [], isSearched ? [] : where].flat());
  session.noteLater(() => [...keep.notes(), ...tested.notes()].map((message) => ({ message })));
  const retyped = keepsCells ? (flags.type ?? []).map(([name]) => name) : undefined;
  const test = isSearched ? tested.test : undefined;
  return {
    flags,
    scan: (inputs, options) =>
      keptScan(scanFiles(inputs, { ...options, ...search, test }), {
        keep,
        tested,
        limit,
        isLocated,
        retyped,
      }),
  };
}

/** The selected records of some files, or of standard input. Nothing is read yet. */
export function recordsAt(
  session: Session,
  paths: readonly string[],
  { flags, scan }: Selection,
): InputRecords {
  const inputs = inputsAt(session, paths, flags);
  const selected = scan(inputs, readOptionsOf(flags));
  const records = streamOfScan(selected);
  const isWhole = inputs.length === 1 && flags.at === undefined;
  return {
    records,
    isTable: async () => (await selected.schema()).fields.length > 0,
    isLone: () => isWhole && !selected.isList!() && records.columns.length === 0,
  };
}
