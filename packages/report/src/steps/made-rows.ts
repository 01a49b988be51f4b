// What a formula that makes rows, in `select` or `collect`, tells of them before it runs.
import { constantOf, toText, type Node, type NodeOf } from '@mangler/expr/internal';
import { isQuoted, partOf, type Formula, type Observers } from '../formulas/formula.js';
import { COLUMN_NAME, settingOf } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';
import { KeyList } from '../schema/key-list.js';
import { schemaSeenAt, type RowSchema } from '../schema/row-schema.js';
import type { Origin, Shape } from '../schema/shape.js';
import { shapeOfValue } from './entries.js';
import type { Site } from './step.js';

type Item = NodeOf<'object'>['items'][number];

export function spreadsRecord({ key, value }: Item): boolean {
  return !key && value.type === 'parameter';
}

/** The name of an entry, if it is the same for every record. */
export function fixedName({ key }: Item, run: ReportRun): string | undefined {
  const isFixed =
    key && (key.type === 'variable' || isQuoted(key) || constantOf(key) !== undefined);
  return isFixed ? settingOf(COLUMN_NAME, partOf(key), run) : undefined;
}

function schemaOfObject({ items }: NodeOf<'object'>, site: Site): RowSchema {
  const { run, input, output, learnt } = site;
  if (items.length > 0 && items.every(spreadsRecord) && input.shape.fields.size > 0) return input;
  const columns = new Set<RowSchema['columns'][number]>();
  const fields = new Map<string, Shape>();
  const origins = new Set<Origin>();
  const own: Origin = { lookout: output, keys: [] };
  const lastSpread = items.findLastIndex(({ key }) => !key);
  items.forEach((item, at) => {
    const name = fixedName(item, run);
    if (name !== undefined) {
      columns.add(name);
      const shape = shapeOfValue(site, partOf(item.value), name);
      // A later spread may put another value there.
      const others = lastSpread > at ? [{ lookout: output, keys: [name] }] : [];
      fields.set(
        name,
        others.length > 0 ? { ...shape, origins: [...shape.origins, ...others] } : shape,
      );
    } else if (spreadsRecord(item)) {
      run.charge(input.columns.length + input.shape.fields.size + input.shape.origins.length);
      for (const column of input.columns) columns.add(column);
      for (const [field, shape] of input.shape.fields)
        if (!fields.has(field)) fields.set(field, shape);
      for (const origin of input.shape.origins) origins.add(origin);
    } else {
      const list = new KeyList(run);
      learnt.set(item.key ?? item.value, list);
      columns.add({ list, position: output.position });
      origins.add(own);
    }
  });
  const { omission, hasAnyName, butName } = items.some(spreadsRecord)
    ? input.shape
    : ({} as Partial<Shape>);
  // Another spread may bring back what was omitted.
  const shape = {
    fields,
    origins: [...origins],
    omission: origins.has(own) ? undefined : omission,
  };
  return { columns: [...columns], shape: hasAnyName ? { ...shape, hasAnyName, butName } : shape };
}

/** The schema of the rows that a formula makes of the site's input. */
export function schemaOfRows(formula: Formula, site: Site): RowSchema {
  const { body } = formula;
  if (body.type === 'parameter') return site.input;
  if (body.type === 'object') return schemaOfObject(body, site);
  return schemaSeenAt(site.output, shapeOfValue(site, formula));
}

/** The functions that show the schema what it waits to learn. */
export function observersOf({ body }: Formula, { run, learnt }: Site): Observers {
  const observers = new Map<Node, (value: unknown) => void>();
  for (const { key, value } of body.type === 'object' ? body.items : []) {
    const list = learnt.get(key ?? value);
    if (!list) continue;
    observers.set(key ?? value, (found) => {
      if (!list.isWanted) return;
      if (key) list.add(toText(run, found));
      else list.addKeysOf(found);
    });
  }
  return observers;
}
