import { ManglerError, parseCondition } from '@mangler/mangler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';

it('reads any text as a condition, or gives the place of its fault', () => {
  const token = fc.constantFrom(...'{ } [ ] : , \' " \\ / * a b. $or > 1 0 - e \n'.split(' '), ' ');
  fc.assert(
    fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
      const text = tokens.join('');
      try {
        parseCondition(text);
      } catch (error) {
        expect(error).toBeInstanceOf(ManglerError);
        expect(error.offset).toBeLessThanOrEqual(text.length);
      }
    }),
    runs(2000),
  );
});
