import { isObject } from '@mangler/core';
import { readValue } from '@mangler/formats';
import { jsonText } from '@mangler/formats/internal';
import { getPath } from '@mangler/path';
import { parsePath } from '@mangler/path/internal';
import type { Change } from '@mangler/transform';
import { eachChange } from '@mangler/transform/internal';
import { STATUS } from '../failure.js';
import { readEach } from '../input/read-each.js';
import { checkMemory } from '../memory.js';
import { checkFilters, compiled } from '../messages/checked.js';
import { Output } from '../output/output.js';
import { recordsOf, type Result } from '../output/result.js';
import type { Session } from '../session.js';

const COLOURS = { added: 'green', changed: 'yellow', removed: 'red' } as const;
const COLUMNS = ['kind', 'path', 'before', 'after'];
/** The widest kind, and the gaps between the columns. */
const FIXED_WIDTH = 13;
const CHANGES_BETWEEN_LOOKS = 4096;

/** Values are shown as JSON, since `1` may have become `"1"`, and a table only if it cuts none. */
function forPeople(changes: readonly Change[], room: number): Partial<Result> {
  const side = (name: 'before' | 'after'): string[] =>
    changes.map((one) => (name in one ? jsonText((one as Record<string, unknown>)[name]) : ''));
  const [before, after] = [side('before'), side('after')];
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
  await checkFilters(skip ?? []);
  for (const path of pairBy ?? []) await compiled(path, () => parsePath(path));
  const output = new Output(session);
  session.holder = 'diff';
  const values = (await readEach(session, paths, readValue, true)).map(({ value }) => value);
  for (const path of (pairBy ?? []).filter((one) => !isInElements(values, one))) {
    session.note(
      `No element has the path ${JSON.stringify(path)}, so --pair-by pairs nothing by it. Elements that no path pairs are compared by position`,
    );
  }
  const changes: Change[] = [];
  eachChange(values[0], values[1], { skip, pairBy }, (change) => {
    if (changes.push(change) % CHANGES_BETWEEN_LOOKS === 0) checkMemory('diff');
  });
  const isTable = output.form === 'auto' || output.form === 'table';
  const view = isTable && forPeople(changes, output.screen.width);
  await output.write({ records: recordsOf(changes, COLUMNS), ...view });
  return changes.length > 0 ? STATUS.no : STATUS.done;
}
