import { extract, locate, omit, update } from '@mangler/mangler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';
import { deepFreeze, graph, json, key } from './arbitraries.js';

// Each step is its text, and its meaning written out with no help from the library.
const isIndex = (k) => typeof k === 'number';
const named = (text, accepts) => ({ text: `.${text}`, isName: true, accepts });
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .constantFrom('a', 'b', 'c', '0', 'length', '__proto__')
      .map((name) => named(name, (k) => `${k}` === name)),
  },
  { weight: 2, arbitrary: fc.constant({ text: '.*', star: true }) },
  key.map((name) => ({
    text: `[${JSON.stringify(name)}]`,
    isName: true,
    accepts: (k) => k === name,
  })),
  fc.constantFrom(
    named('?', (k) => !isIndex(k)),
    named('a?', (k) => !isIndex(k) && k.startsWith('a')),
    named('?o?t?', (k) => !isIndex(k) && /o.*t/s.test(k)),
    named('(a|1|?b)', (k) => /^(a|1|.*b)$/s.test(k)),
  ),
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      { text: '[]', accepts: isIndex },
      { text: '[1]', accepts: (k) => `${k}` === '1' },
      { text: '[-1]', accepts: (k, parent) => isIndex(k) && k === parent.length - 1 },
    ),
  },
);
const filter = fc.array(
  fc.record({ anchored: fc.boolean(), steps: fc.array(step, { minLength: 1, maxLength: 3 }) }),
  { minLength: 1, maxLength: 2 },
);
const spell = (alternatives) =>
  alternatives
    .map(({ anchored, steps }) => (anchored ? '^' : '') + steps.map(({ text }) => text).join(''))
    .join('|');

function fits([head, ...rest], path) {
  if (!head) return path.length === 0;
  if (!head.star) return path.length > 0 && head.accepts(...path[0]) && fits(rest, path.slice(1));
  return rest.length === 0 ? path.length > 0 : path.some((_, from) => fits(rest, path.slice(from)));
}

function matches(alternatives, path) {
  return alternatives.some(({ anchored, steps }) => {
    if (!anchored) return path.some((_, from) => fits(steps, path.slice(from)));
    const passesOver = isIndex(path[0][0]) && steps[0].isName && steps[0].text !== '.0';
    return fits(steps, passesOver ? path.slice(1) : path);
  });
}

const entriesOf = (value) =>
  Array.isArray(value)
    ? [...value.entries()].filter(([, item]) => item !== undefined)
    : value && typeof value === 'object'
      ? Object.entries(value)
      : [];

/** Tries every path. */
function naiveLocate(parent, alternatives, options, above = []) {
  if (above.some(([, ancestor]) => ancestor === parent) || above.length >= (options.maxDepth ?? 99))
    return [];
  return entriesOf(parent).flatMap(([key, value]) => {
    const path = [...above, [key, parent]];
    if (options.skip && matches(options.skip, path)) return [];
    const hit = matches(alternatives, path);
    const below = !hit || options.drilldown ? naiveLocate(value, alternatives, options, path) : [];
    return hit ? [{ key, parent, value }, ...below] : below;
  });
}

const samePlace = (a, b) => a.key === b.key && a.parent === b.parent && Object.is(a.value, b.value);

it('finds what trying every path finds', () => {
  const options = fc.record(
    { drilldown: fc.boolean(), skip: filter, maxDepth: fc.nat(4) },
    { requiredKeys: [] },
  );
  let found = 0;
  fc.assert(
    fc.property(graph, filter, options, (data, alternatives, given) => {
      const expected = naiveLocate(deepFreeze(data), alternatives, given);
      const args = { ...given, skip: given.skip && spell(given.skip) };
      const actual = locate(data, spell(alternatives), args);
      const values = extract(data, spell(alternatives), { ...args, method: 'push' });
      found += actual.length;
      expect([actual.length, values.length]).toEqual([expected.length, expected.length]);
      return expected.every(
        (place, at) => samePlace(place, actual[at]) && Object.is(place.value, values[at]),
      );
    }),
    runs(3000),
  );
  expect(found).toBeGreaterThan(500);
});

it('gives with once each entry that it gives without, and just once', () => {
  fc.assert(
    fc.property(graph, filter, fc.boolean(), (data, alternatives, drilldown) => {
      const once = locate(data, spell(alternatives), { drilldown, once: true });
      return naiveLocate(data, alternatives, { drilldown }).every(
        (place) => once.filter((other) => samePlace(place, other)).length === 1,
      );
    }),
    runs(1000),
  );
});

it('updates and omits exactly the matches', () => {
  const rebuild = (value, alternatives, replacement, above = []) => {
    if (value === null || typeof value !== 'object') return value;
    const entries = entriesOf(value).flatMap(([key, item]) => {
      const path = [...above, [key, value]];
      const items = matches(alternatives, path)
        ? replacement
        : [rebuild(item, alternatives, replacement, path)];
      return items.map((next) => [key, next]);
    });
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  };
  fc.assert(
    fc.property(json, filter, (data, alternatives) => {
      const text = spell(alternatives);
      const actual = [omit(deepFreeze(data), text), update(data, text, () => 'new')];
      expect(JSON.stringify(actual)).toBe(
        JSON.stringify([[], ['new']].map((items) => rebuild(data, alternatives, items))),
      );
    }),
    runs(1000),
  );
});
