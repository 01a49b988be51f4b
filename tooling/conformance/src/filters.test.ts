import { collect, extract, getPath, locate, omit, update } from '@mangler/mangler';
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

/** A path, and with `throughArrays` also each that is left when some of its indexes are left out. */
function spellings(path, { throughArrays }) {
  const extend = (all, place) => {
    const longer = all.map((shorter) => [...shorter, place]);
    return throughArrays && isIndex(place[0]) ? [...all, ...longer] : longer;
  };
  return path.reduce(extend, [[]]).filter((one) => one.length > 0);
}

/** A path, and each that is left when runs of indexes just before a name are left out. */
function nameSpellings(path) {
  if (path.length === 0) return [[]];
  const above = path.slice(0, -1);
  const starts = [above];
  while (!isIndex(path.at(-1)[0]) && starts[0].length > 0 && isIndex(starts[0].at(-1)[0])) {
    starts.unshift(starts[0].slice(0, -1));
  }
  return starts.flatMap(nameSpellings).map((start) => [...start, path.at(-1)]);
}

const covers = (alternatives, path, options) =>
  spellings(path, options).some((one) => matches(alternatives, one));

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
    if (options.skip && covers(options.skip, path, options)) return [];
    const hit = covers(alternatives, path, options);
    const below = !hit || options.drilldown ? naiveLocate(value, alternatives, options, path) : [];
    return hit ? [{ key, parent, value }, ...below] : below;
  });
}

const samePlace = (a, b) => a.key === b.key && a.parent === b.parent && Object.is(a.value, b.value);

it('finds what trying every path finds', () => {
  const options = fc.record(
    { drilldown: fc.boolean(), skip: filter, maxDepth: fc.nat(4), throughArrays: fc.boolean() },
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
    runs(4000),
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
      const items = nameSpellings(path).some((one) => matches(alternatives, one))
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

it('tries a RegExp, through arrays, on each spelling of a path', () => {
  const pattern = fc.constantFrom(/^a\.b$/, /^[abc]$/, /a\[1\]$/, /^\[0\]\.a/, /\]\[/);
  const textOf = (path) =>
    path.map(([k], at) => (isIndex(k) ? `[${k}]` : at === 0 ? k : `.${k}`)).join('');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constant(1),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('value')),
    ),
  }));
  const naive = (parent, regExp, above = []) =>
    entriesOf(parent).flatMap(([k, item]) => {
      const path = [...above, [k]];
      const hit = spellings(path, { throughArrays: true }).some((one) => regExp.test(textOf(one)));
      return [...(hit ? [textOf(path)] : []), ...naive(item, regExp, path)];
    });
  fc.assert(
    fc.property(value, pattern, (data, regExp) => {
      const found = locate(data, regExp, { throughArrays: true, drilldown: true });
      expect(found.map(({ path }) => path)).toEqual(naive(data, regExp));
    }),
    runs(1000),
  );
});

const sameValues = (a, b) => a.length === b.length && a.every((one, at) => Object.is(one, b[at]));

it('collects what extract finds, at the places that locate gives', () => {
  const options = fc.record(
    {
      drilldown: fc.boolean(),
      throughArrays: fc.boolean(),
      once: fc.boolean(),
      skip: filter.map(spell),
      maxDepth: fc.nat(4),
      limit: fc.nat(4),
      test: fc.constantFrom(Boolean, Array.isArray),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(graph, filter.map(spell), options, (data, text, given) => {
      const make = (value, at) => ({ value, key: at.key(), path: at.path() });
      const rows = collect(deepFreeze(data), text, make, given);
      const whole = collect(data, text, make, { ...given, wholeArrays: true });
      const located = locate(data, text, { ...given, wholeArrays: true });
      const fields = (list) => list.flatMap(({ value, key, path }) => [value, key, path]);
      return (
        sameValues(
          rows.map(({ value }) => value),
          extract(data, text, given),
        ) &&
        rows.every(({ value, path }) => Object.is(getPath(data, path), value)) &&
        sameValues(fields(whole), fields(located))
      );
    }),
    runs(2000),
  );
});

it('finds along a straight line what the general walk finds', () => {
  const line = fc
    .array(fc.constantFrom('.a', '.b', '[]', '[]', '[0]', '.__proto__', '.length'), {
      minLength: 1,
      maxLength: 3,
    })
    .map((steps) => `^${steps.join('')}`);
  let found = 0;
  fc.assert(
    fc.property(fc.oneof(json, graph), fc.oneof(line, filter.map(spell)), (data, text) => {
      const values = extract(data, text);
      found += values.length;
      // Any option rules the straight line out.
      return sameValues(values, extract(data, text, { maxDepth: 1000 }));
    }),
    runs(4000),
  );
  expect(found).toBeGreaterThan(500);
});
