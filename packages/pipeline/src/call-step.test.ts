import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { Aggregate } from './index.js';

class Report extends Aggregate {
  fold(mapper, reducer) {
    return this.mapReduce(mapper, reducer);
  }
  ofLarge(lambda) {
    return this.pick('$ > 2').select(lambda);
  }
}
Report.prototype.fold.lambdas = [0, 1];
Report.prototype.ofLarge.lambdas = [0];
const numbers = [0, 1, 2, 3, 4];

it('checks a lambda that a method passes on to a step', () => {
  expect(() =>
    Report.executePipeline('fold("{key: 1, value: $}", "a, b => a + b")', numbers),
  ).toThrow(refusal('syntax', 'reducer'));
});

it('gives such a lambda the records of that step, and the variables and budget of the script', () => {
  const script = 'ofLarge("this.length * {{n}}") toArray()';
  expect(Report.executePipeline(script, numbers, { n: 10 })).toEqual([20, 20]);
  expect(() =>
    Report.executePipeline(`ofLarge("'x'.repeat(1e6).length")`, numbers, null, { maxSteps: 1000 }),
  ).toThrow(refusal('limit'));
});

it('refuses a mapper that writes values for value', () => {
  expect(() => new Aggregate(numbers).mapReduce('{key: 1, values: $}')).toThrow(
    refusal('argument', 'value: …'),
  );
});
