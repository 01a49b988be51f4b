import { Fault, Run } from '@mangler/expr/internal';
import { metered } from '@mangler/extract/internal';
import { select } from '@mangler/script/internal';
import { checkCount } from '../formulas/setting.js';
import { readFilter, watchMatches } from './filter.js';
import { callable, type Planner } from './step.js';

const USAGE = 'omit("password|token")';
const OPTIONS = { throughArrays: true };

/** Gives each record without what a filter matches. */
export const planOmit: Planner = (call, trial) => {
  checkCount(call, call.args, [1, 1], USAGE);
  const filter = readFilter(call.args[0]!, USAGE, trial);

  function without(run: Run): (value: unknown) => unknown {
    const { omit } = metered(run);
    return (value) => {
      try {
        return omit(value, filter.text, OPTIONS);
      } catch (error) {
        throw Fault.from(error);
      }
    };
  }

  return {
    formulas: [],
    start({ run, context, input }) {
      const strip = without(run);
      const see = watchMatches(run, filter);
      const stage = select(
        context,
        callable((record) => {
          const row = strip(record);
          see(!Object.is(row, record));
          return row;
        }),
      );
      return {
        ...stage,
        wantColumns() {
          const columns = input.wantColumns();
          return () => {
            // The host may ask as often as it likes, so this is not for the script to pay.
            const sample = Object.fromEntries(columns().map((name) => [name, null]));
            const left = without(new Run({ maxSteps: Infinity }))(sample) as object;
            return columns().filter((name) => Object.hasOwn(left, name));
          };
        },
        originOf(keys) {
          const sample = keys.reduceRight<unknown>(
            (inner, key) => (key === undefined ? [inner] : { [key]: inner }),
            null,
          );
          return strip(sample) === sample ? { keys } : undefined;
        },
      };
    },
  };
};
