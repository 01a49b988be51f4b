import { expectTypeOf, it } from 'vitest';
import { diff } from './index.js';

it('tells the changes apart by their kind', () => {
  const change = diff({ a: 1 }, [2], { skip: /_at$/, pairBy: ['id', 'name'] })[0]!;
  expectTypeOf(change.kind).toEqualTypeOf<'added' | 'changed' | 'removed'>();
  if (change.kind === 'added') expectTypeOf(change).not.toHaveProperty('before');
  else expectTypeOf(change.before).toBeUnknown();
});

it('refuses a misspelled option', () => {
  // @ts-expect-error No such option.
  diff(1, 2, { pairby: 'id' });
});
