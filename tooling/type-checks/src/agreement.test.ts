// Each call is run, and then compiled beside what it gave. One way, the value must be of the inferred
// type. The other way, the type must allow nothing but the value, or at least not be `unknown`.
import { runInThisContext } from 'node:vm';
import * as mangler from '@mangler/mangler';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as table from './agreement-table.js';
import { fromSource, openProject } from './open-project.js';

/** A value as text that is both an expression and its literal type. */
function spell(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spell).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  const entries = Object.entries(value).map(([key, item]) => `${spell(key)}:${spell(item)}`);
  return `{${entries.join()}}`;
}

const functions = 'extract, getPath, locate, omit, transform, transformKeys';

function run(call: string): unknown {
  const compiled = runInThisContext(`({ ${functions} }, exact, declared = exact) => ${call}`);
  return compiled(mangler, structuredClone(table.sample));
}

const holds = (call: string, value = run(call)) =>
  `{ const got = ${call}; const ran: typeof got = ${spell(value)}; }`;
const isKnown = (call: string) => `{ const got: true = known(${call}); }`;
const isExactly = (call: string) => [
  holds(call),
  `{ const got = ${call}; const ran: ${spell(run(call))} = got; }`,
];

/** The order of a list is not in its type, so it is compared as a union. */
function hasExactly(call: string): string[] {
  const union = (run(call) as unknown[]).map(spell).join(' | ');
  return [holds(call), `{ const got = ${call}; const ran: (${union})[] = got; }`];
}

function errorsIn(lines: string[]): string[] {
  const text = `import { ${functions} } from '@mangler/mangler';
declare const exact: ${spell(table.sample)};
declare const declared: ${table.declaredType};
declare function known<T>(value: T): unknown extends (T extends (infer One)[] ? One : T) ? false : true;
${lines.join('\n')}`;
  return openProject(ts, { 'agreement.ts': text }, fromSource).errors();
}

const everyMatch = (data: string, filter: unknown, more = '') =>
  `extract(${data}, ${spell(filter)}, { method: 'push', drilldown: true, ${more} })`;

it('notices a type that lies, and one that says too little', () => {
  expect(
    errorsIn([
      holds(`getPath(exact, 'id')`, 2),
      isKnown(`extract(declared, /id/)`),
      ...isExactly(`getPath(declared, 'id')`),
    ]),
  ).toHaveLength(3);
});

it('finds by a filter exactly the places that run time finds', () => {
  const calls = [
    ...table.filters.map((filter) => everyMatch('exact', filter)),
    ...table.listFilters.map((filter) => everyMatch('exact.orders', filter)),
    ...['id', '?_ID', 'BUYER.(Name|id)'].map((filter) =>
      everyMatch('exact', filter, 'ignoreCase: true'),
    ),
  ];
  expect(errorsIn(calls.flatMap(hasExactly))).toEqual([]);
});

it('allows all that extract gives, under every option', () => {
  const calls = [...table.filters, ...table.looseFilters].flatMap((filter) =>
    table.options.map((options) => `extract(declared, ${spell(filter)}, ${options})`),
  );
  expect(errorsIn(calls.flatMap((call) => [holds(call), isKnown(call)]))).toEqual([]);
});

it('finds through arrays exactly the places that run time finds', () => {
  const calls = ['orders.id', '^orders.lines.sku', 'orders[0].lines.qty', 'grid', '^grid[1]'].map(
    (filter) => everyMatch('exact', filter, 'throughArrays: true'),
  );
  expect(errorsIn(calls.flatMap(hasExactly))).toEqual([]);
});

it('allows all that omit leaves', () => {
  // To the compiler `{}` has a `constructor`, so the filters that empty the root cannot be compared.
  const calls = table.filters
    .filter((filter) => !/^\^?[*?]?$/.test(String(filter)))
    .map((filter) => `omit(declared, ${spell(filter)})`);
  expect(errorsIn(calls.flatMap((call) => [holds(call), isKnown(call)]))).toEqual([]);
});

it('reads by a path what run time reads', () => {
  const read = (data: string) => (path: unknown) => `getPath(${data}, ${spell(path)})`;
  const loose = [
    ...table.loosePaths.map(read('exact')),
    ...[...table.paths, ...table.loosePaths].map(read('declared')),
  ];
  const lines = [
    ...table.paths.map(read('exact')).flatMap(isExactly),
    ...loose.flatMap((call) => [holds(call), isKnown(call)]),
  ];
  expect(errorsIn(lines)).toEqual([]);
});

it('spells names and keys as run time does', () => {
  const calls = table.spellings.flatMap((spelling) =>
    table.names.map((name) => `transform(${spell(name)}, ${spell(spelling)})`),
  );
  for (const to of ['camel', 'title', 'snake', 'kebab']) {
    calls.push(`transformKeys(exact, { to: '${to}', ignore: 'ID' })`);
  }
  expect(errorsIn(calls.flatMap(isExactly))).toEqual([]);
});
