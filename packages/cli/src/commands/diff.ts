import { isObject } from '@mangler/core';
import { readValue } from '@mangler/formats';
import { getPath } from '@mangler/path';
import { diff as findChanges, type Change } from '@mangler/transform';
import { STATUS } from '../failure.js';
import { ColumnTypes } from '../input/column-types.js';
import { inputFiles } from '../input/files.js';
import { Input } from '../input/input.js';
import { mannerOf } from '../input/read-flags.js';
import { mannersFor } from '../input/shared-types.js';
import { compiled } from '../messages/checked.js';
import { Output } from '../output/output.js';
import { recordsOf, type Result } from '../output/result.js';
import { jsonLines } from '../output/text-of.js';
import type { Session } from '../session.js';

const COLOURS = { added: 'green', changed: 'yellow', removed: 'red' } as const;
const COLUMNS = ['kind', 'path', 'before', 'after'];
/** The widest kind, and the gaps between the columns. */
const FIXED_WIDTH = 13;

/** Values are shown as JSON, since `1` may have become `"1"`, and a table only if it cuts none. */
async function forPeople(changes: readonly Change[], room: number): Promise<Partial<Result>> {
  async function side(name: 'before' | 'after'): Promise<string[]> {
    const texts = await jsonLines(changes.map((one) => (one as Record<string, unknown>)[name]));
    return changes.map((change, at) => (name in change ? texts[at]! : ''));
  }
  const [before, after] = [await side('before'), await side('after')];
  const rows = new Map(
    changes.map((change, at) => [change, { ...change, before: before[at], after: after[at] }]),
  );
  const width = [changes.map(({ path }) => path), before, after]
    .map((texts) => texts.reduce((widest, text) => Math.max(widest, text.length), 'before'.length))
    .reduce((sum, one) => sum + one, FIXED_WIDTH);
  return {
    view: width <= room ? 'table' : 'json',
    present: (change: Change) => rows.get(change)!,
    tint: ({ kind }: Change) => COLOURS[kind],
  };
}

/** Whether an element of any array in these values has the path. */
function isInElements(values: readonly unknown[], path: string): boolean {
  const open = [...values];
  while (open.length > 0) {
    const value = open.pop();
    if (Array.isArray(value) && value.some((one) => getPath(one, path) !== undefined)) return true;
    if (Array.isArray(value) || isObject(value))
      for (const one of Object.values(value)) open.push(one);
  }
  return false;
}

/** Prints what changed between two files. */
export async function diff(session: Session, paths: string[]): Promise<number> {
  const { skip, pairBy } = session.flags;
  for (const one of skip ?? []) await compiled(one, () => findChanges(0, 0, { skip: one }));
  for (const one of pairBy ?? []) await compiled(one, () => findChanges(0, 0, { pairBy: one }));
  const manner = mannerOf(session.flags, paths.length);
  const output = new Output(session);
  const types = new ColumnTypes();
  const values: unknown[] = [];
  const files = inputFiles(session, paths);
  const manners = await mannersFor(session, files, manner);
  for (const [at, file] of files.entries()) {
    const { value, columns } = await new Input(session, file, manners[at]!).read(readValue);
    if (columns) types.checkerFor(file.label)(value as unknown[], columns);
    values.push(value);
  }
  for (const path of (pairBy ?? []).filter((one) => !isInElements(values, one))) {
    session.note(
      `No element has the path ${JSON.stringify(path)}, so --pair-by pairs nothing by it. Elements that no path pairs are compared by position`,
    );
  }
  const changes = findChanges(values[0], values[1], { skip, pairBy });
  const isTable = output.form === 'auto' || output.form === 'table';
  const view = isTable && (await forPeople(changes, output.screen.width));
  await output.write({ records: recordsOf(changes, COLUMNS), ...view });
  return changes.length > 0 ? STATUS.no : STATUS.done;
}
