import { expect, it } from 'vitest';
import { suggest } from './suggest.js';

it.each([
  ['pirce', ['price', 'prince'], 'did you mean price?'],
  ['unit_price', ['Unit Price', 'units'], 'did you mean Unit Price?'],
  ['CITY', ['home.city', 'cite'], 'did you mean home.city?'],
  ['ROUND', ['Math.round', 'round'], 'did you mean round?'],
  ['cost', ['price', 'qty'], 'the known names are price, qty.'],
  ['q1', ['q2'], 'the known name is q2.'],
  ['tax', ['max', 'taxable'], 'the known names are max, taxable.'],
  ['cost', Array.from({ length: 21 }, (_, at) => `n${at}`), 'no known name is like it.'],
])('says of %s among %j: %s', (word, known, advice) => {
  expect(suggest(word, known)).toBe(advice);
});

it('gives our word for that of another language, and none for an inherited name', () => {
  const others = { where: 'filter' };
  expect(suggest('WHERE', ['filter'], others, (name) => `${name}()`)).toBe('write filter()');
  expect(suggest('constructor', ['filter'], others)).toBe('the known name is filter.');
});
