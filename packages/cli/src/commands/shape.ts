import type { ShapeRow } from '@mangler/extract';
import { readShape } from '@mangler/formats';
import { readEach } from '../input/read-each.js';
import { Output } from '../output/output.js';
import { recordsOf } from '../output/result.js';
import type { Session } from '../session.js';

const MOST_ROWS_ON_A_TERMINAL = 200;

/** The depth of each row. A place comes right after the one that holds it, and extends its filter. */
function depthsOf(rows: readonly ShapeRow[]): number[] {
  let above: string[] = [];
  return rows.map(({ filter }) => {
    above = above.filter((one) => filter.startsWith(`${one}.`) || filter.startsWith(`${one}[`));
    return above.push(filter);
  });
}

function fit(session: Session, rows: ShapeRow[]): ShapeRow[] {
  const depths = depthsOf(rows);
  const firstTooMany = [...depths].sort((a, b) => a - b)[MOST_ROWS_ON_A_TERMINAL] ?? Infinity;
  const depth = Math.max(1, firstTooMany - 1);
  const kept = rows.filter((_, at) => depths[at]! <= depth);
  if (kept.length < rows.length) {
    const shown = `Showing ${kept.length} of ${rows.length} places, to a depth of ${depth}`;
    session.note(`${shown}; --max-depth ${depth + 1} goes deeper`);
  }
  return kept;
}

/** The commonest type, and how many there are of each other one: `number, 5 null`. */
function spellTypes({ types }: ShapeRow): string {
  return Object.entries(types)
    .sort(([, one], [, other]) => other - one)
    .map(([type, count], at) => (at === 0 ? type : `${count} ${type}`))
    .join(', ');
}

/** An example is shown as text, so that `"7"` differs from `7` and both start at the same edge. */
function present(row: ShapeRow): object {
  const { example } = row;
  const spelled = typeof example === 'bigint' ? String(example) : JSON.stringify(example);
  return { ...row, types: spellTypes(row), example: spelled };
}

/** Says what is in each file. */
export async function shape(session: Session, paths: string[]): Promise<number> {
  const { maxDepth, maxKeys } = session.flags;
  const output = new Output(session);
  const files = await readEach(session, paths, (source, options) =>
    readShape(source, { ...options, maxDepth, maxKeys }),
  );
  let rows: ShapeRow[] = files.flatMap(({ file, rows }) =>
    files.length > 1 ? rows.map((row) => ({ file, ...row })) : rows,
  );
  if (output.screen.isTerminal && maxDepth === undefined) rows = fit(session, rows);
  const columns = [...(files.length > 1 ? ['file'] : []), 'filter', 'count', 'types', 'example'];
  const records = recordsOf(rows, columns);
  return output.write({ records, present, view: 'table', keyColumn: 'filter' });
}
