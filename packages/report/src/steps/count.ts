import { RecordSlice } from '../batches/slice.js';
import { checkCount } from '../formulas/setting.js';
import { closedSchema } from '../schema/row-schema.js';
import type { Operator, StepKind } from './step.js';

export const count: StepKind = {
  usage: 'count()',
  help: 'Gives the number of records',
  parse(call) {
    checkCount(
      call,
      call.args,
      [0, 0],
      'count(), after a pick(…) if only some records are to count',
    );
    return { isFinal: true };
  },
  reads: () => ({ paths: [] }),
  schema: () => closedSchema(new Map()),
  start(): Operator<number> {
    let total = 0;
    return {
      push: ({ length }) => ((total += length), []),
      finish: () => [new RecordSlice([total])],
      partial: () => total,
      merge: (later) => void (total += later),
    };
  },
};
