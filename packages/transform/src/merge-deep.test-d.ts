/* eslint-disable @typescript-eslint/no-unnecessary-type-assertion -- They set what is inferred. */
import { expectTypeOf, it } from 'vitest';
import { mergeDeep } from './index.js';

interface Config {
  db: { host: string; port?: number };
  tags: string[];
}

declare const config: Config;
declare const configs: Config[];
declare const partial: { db?: { host?: string }; debug?: boolean } | undefined;
declare const counts: Record<string, number>;

it('merges the layers of a tuple in turn', () => {
  expectTypeOf(
    mergeDeep([{}, { a: { b: 1, c: 1 }, d: { e: 1 } }, { a: { c: '' }, d: null }, undefined]),
  ).toEqualTypeOf<{
    a: { b: number; c: string };
    d: null;
  }>();
  expectTypeOf(mergeDeep([{ at: { day: 1 } }, { at: new Date() }])).toEqualTypeOf<{ at: Date }>();
  expectTypeOf(mergeDeep([{ a: 1 }, { a: undefined }])).toEqualTypeOf<{ a: number }>();
  expectTypeOf(mergeDeep([{ a: 1 }, null])).toEqualTypeOf<{ a: number }>();
  expectTypeOf(mergeDeep([])).toBeUndefined();
});

it('keeps what an optional layer or key may leave in place', () => {
  expectTypeOf(mergeDeep([config, partial])).toExtend<Config>();
  expectTypeOf(mergeDeep([config, partial ?? {}]).db.host).toEqualTypeOf<string>();
  expectTypeOf(mergeDeep([config, { db: { port: 1 } }]).db.port).toEqualTypeOf<number>();
  expectTypeOf(mergeDeep([{ a: '' }, counts]).a).toEqualTypeOf<string | number>();
  expectTypeOf(mergeDeep([counts, counts])).toEqualTypeOf<Record<string, number>>();
});

it('follows the options for arrays', () => {
  expectTypeOf(mergeDeep([config, { tags: [1] }]).tags).toEqualTypeOf<number[]>();
  expectTypeOf(mergeDeep([config, { tags: [1] }], { arrays: 'concat' }).tags).toEqualTypeOf<
    (string | number)[]
  >();
  expectTypeOf(
    mergeDeep([{ rows: [{ id: 1, a: 1 }] }, { rows: [{ id: 1, b: 1 }] }], { pairBy: 'id' }).rows[0]!
      .id,
  ).toEqualTypeOf<number>();
});

it('takes a list of any length, and types that hold themselves', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  expectTypeOf(mergeDeep(configs)).toEqualTypeOf<Config | undefined>();
  expectTypeOf(mergeDeep([config, ...configs])).toExtend<Config>();
  expectTypeOf(mergeDeep([{} as Json, {} as Json], { arrays: 'concat' })).toExtend<
    Json | undefined
  >();
});

it('gives unknown where a layer is not known', () => {
  expectTypeOf(mergeDeep([config, JSON.parse('')])).toBeUnknown();
  expectTypeOf(mergeDeep([JSON.parse(''), config])).toBeUnknown();
  expectTypeOf(mergeDeep([config, {} as object])).toBeUnknown();
  expectTypeOf(mergeDeep([] as (Config | { db: 1 })[])).toBeUnknown();
});

it('refuses a misspelled option, and values that are no list', () => {
  // @ts-expect-error No such choice.
  mergeDeep([config], { arrays: 'union' });
  // @ts-expect-error No list.
  mergeDeep(config, config);
});
