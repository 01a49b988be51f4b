import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { diff, flatten, mergeDeep, transformKeys } from './index.js';

// The test runner may have put a plain object in its place, which Node's own is not.
class Environment {
  DB_HOST = 'remote';
}

beforeEach(
  () =>
    void vi.stubGlobal('process', Object.create(process, { env: { value: new Environment() } })),
);
afterEach(() => void vi.unstubAllGlobals());

it('merges process.env, as a layer and inside one', () => {
  const base = { DB_HOST: 'local', PORT: '1' };
  const merged = { DB_HOST: 'remote', PORT: '1' };
  expect(mergeDeep([base, process.env])).toStrictEqual(merged);
  expect(mergeDeep([{ env: base }, { env: process.env }])).toStrictEqual({ env: merged });
});

it('respells, flattens and compares process.env', () => {
  expect(transformKeys(process.env, 'camel')).toStrictEqual({ dbHost: 'remote' });
  expect(flatten(process.env)).toStrictEqual({ DB_HOST: 'remote' });
  expect(diff({}, process.env)).toEqual([{ kind: 'added', path: 'DB_HOST', after: 'remote' }]);
});
