import { Fault } from '@mangler/expr/internal';
import { count } from './count.js';
import { distinct } from './distinct.js';
import { mid } from './mid.js';
import { pick } from './pick.js';
import { select } from './select.js';
import { keysOfField, unwind } from './unwind.js';
import { log } from './log.js';
import { mapReduce, REDUCER } from './map-reduce.js';
import { ORDER, sort } from './sort.js';
import { KEY, OUTPUT, RESULT, TEST, type Parameter, type Step } from './step.js';

const POSITION: Parameter = {
  lambda: 'number',
  checkValue(value) {
    if (typeof value !== 'number') throw Fault.wrongKind('This step', 'a number', value);
  },
};

const FIELD: Parameter = { required: true, checkValue: keysOfField };

export const STEPS: Readonly<Record<string, Step>> = {
  pick: { parameters: [TEST], start: pick },
  select: { parameters: [OUTPUT], start: select },
  sort: { parameters: [KEY, ORDER], start: sort },
  mid: { parameters: [POSITION, POSITION], start: mid },
  distinct: { parameters: [KEY], start: distinct },
  mapReduce: { parameters: [RESULT, REDUCER], start: mapReduce },
  unwind: { parameters: [FIELD, RESULT], builds: true, start: unwind },
  log: { start: log },
  toArray: { parameters: [], isFinal: true, start: () => ({ feed: (batch) => batch }) },
  count: { parameters: [], isFinal: true, start: count },
};
