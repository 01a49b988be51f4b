import { getPath } from '@mangler/mangler';
import { expect, it } from 'vitest';
import { BLANK } from '../examples.js';
import { findMatches, prepareScript } from './query.js';

it.each(['', '{ $ne: 2 }'])('gives paths that lead to the values, given %j', (condition) => {
  const data = { 'x.y': { a: [1, [2, 3]] }, a: 4 };
  const { values, paths } = findMatches(data, { ...BLANK, filter: 'a', condition });
  expect(paths[0]).toBe('["x.y"].a[0]');
  expect(paths.map((path) => getPath(data, path))).toEqual(values);
});

it('does not run a script while a box is empty', () => {
  const script = prepareScript({ ...BLANK, script: 'pick("$ > {{n Least}}")' });
  expect(() => script?.run([1])).toThrow('Fill in Least.');
});
