import { rowForEach } from '../batches/bounded-rows.js';
import { watchColumns } from '../gaps/watch.js';
import { checkWrittenNames } from './entries.js';
import { fixedName, observersOf, schemaOfRows, spreadsRecord } from './made-rows.js';
import { pathsOf, type StepKind } from './step.js';
import { parseWindowed, windowedOperator, type Evaluate, type Windowed } from './windowed.js';

export const select: StepKind<Windowed> = {
  usage: 'select({ a: $.b })',
  help: 'Makes a row of each record',
  parse(call, trial) {
    const windowed = parseWindowed(call, trial, 'select({shop: $.shop, price: $.price})');
    checkWrittenNames(windowed.formula.body);
    return { ...windowed, builds: !windowed.formula.path };
  },
  reads({ formula, by }, run) {
    const [paths, { body }] = [pathsOf(formula, by), formula];
    const items = body.type === 'object' ? body.items : [];
    const copies = body.type === 'parameter' ? 1 : items.filter(spreadsRecord).length;
    const fields = paths.filter(({ steps }) => steps.length > 0);
    // A record that is only copied need have no more than what later steps read of it.
    if (copies === 0 || paths.length - fields.length > copies) return { paths };
    const later = items.slice(items.findLastIndex(spreadsRecord) + 1);
    return {
      paths: fields,
      handsOn: true,
      makes: later.flatMap((item) => fixedName(item, run) ?? []),
    };
  },
  schema: ({ formula }, site) => schemaOfRows(formula, site),
  start(node, site) {
    const { run, cursor, input } = site;
    const sources = node.rolledUp && new Map<unknown, object>();
    const noting =
      (evaluate: Evaluate): Evaluate =>
      (record, index) => {
        const row = evaluate(record, index);
        run.charge(4);
        sources!.set(row, record as object);
        return row;
      };
    const operator = windowedOperator(
      node,
      site,
      watchColumns(run, node.formula, input.shape),
      (batch, evaluate) => rowForEach(run, batch, cursor, sources ? noting(evaluate) : evaluate),
      observersOf(node.formula, site),
    );
    return sources ? { ...operator, sourceOf: (row) => sources.get(row)! } : operator;
  },
};
