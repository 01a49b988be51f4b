import { expectTypeOf, it } from 'vitest';
import { compileQuery, find, parseCondition, type Condition } from './index.js';

it('gives a condition that fits any rows', () => {
  const condition = parseCondition('n: 1');
  expectTypeOf(condition).toEqualTypeOf<Condition>();
  expectTypeOf(find([{ n: 1 }], condition)).toEqualTypeOf<{ n: number }[]>();
  expectTypeOf(compileQuery(condition)).returns.toBeBoolean();
});
