import type { NameKeys } from '@mangler/core/internal';
import { Fault, Run } from '@mangler/expr/internal';
import { metered } from '@mangler/extract/internal';
import { rowForEach } from '../batches/bounded-rows.js';
import { checkCount } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';
import { sieved } from '../schema/row-schema.js';
import { omitting } from '../schema/shape.js';
import { readFilter, watchMatches, type Filter } from './match-filter.js';
import { namesIn, watchOmitted } from './omitted-names.js';
import type { StepKind } from './step.js';

const USAGE = 'omit("password|token")';

/** Makes the function that gives a value without the matches. `meter` pays. */
function without({ text }: Filter, run: ReportRun, meter: Run = run): (value: unknown) => unknown {
  const { omit } = metered(meter);
  const options = { ignoreCase: run.options.ignoreCase === true };
  // A table has no nesting, and writes `user.password` as the name of one column.
  const columns = namesIn(text).flatMap(({ column }) =>
    column ? `[${JSON.stringify(column)}]` : [],
  );
  const filter = [text, ...columns].join('|');
  return (value) => {
    try {
      return omit(value, filter, options);
    } catch (error) {
      throw Fault.from(error);
    }
  };
}

export const omit: StepKind<{ readonly filter: Filter }> = {
  usage: 'omit("filter")',
  help: 'Gives each record without what a filter matches',
  parse(call, trial) {
    checkCount(call, call.args, [1, 1], USAGE);
    return { filter: readFilter(call.args[0]!, USAGE, trial) };
  },
  reads: () => ({ paths: [], also: [[]] }),
  schema({ filter }, { run, input, output }) {
    const strip = without(filter, run);
    function keeps(keys: NameKeys): boolean {
      run.charge(4 * keys.length);
      const sample = keys.reduceRight<unknown>(
        (inner, key) => (key === undefined ? [inner] : { [key]: inner }),
        null,
      );
      return strip(sample) === sample;
    }
    // The host may ask for the columns as often as it likes, so that is not for the script to pay.
    const stripFreely = without(filter, run, new Run({ maxSteps: Infinity }));
    function keep(names: readonly string[]): string[] {
      const left = stripFreely(Object.fromEntries(names.map((name) => [name, null]))) as object;
      return names.filter((name) => Object.hasOwn(left, name));
    }
    run.charge(10 * input.columns.length);
    return {
      columns: sieved(input.columns, keep),
      shape: omitting(run, input.shape, output, keeps),
    };
  },
  start({ filter }, site) {
    const { run, cursor } = site;
    const strip = without(filter, run);
    const seeMatch = watchMatches(run, filter);
    const seeNames = watchOmitted(filter, site);
    function rowFor(record: unknown): unknown {
      const row = strip(record);
      seeMatch(!Object.is(row, record));
      seeNames(record, row);
      return row;
    }
    return { push: (batch) => rowForEach(run, batch, cursor, rowFor) };
  },
};
