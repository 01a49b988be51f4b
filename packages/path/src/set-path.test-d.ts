import { expectTypeOf, it } from 'vitest';
import { setPath } from './index.js';

interface Job {
  state: 'open' | 'done';
  owner: { name: string };
}
declare const job: Job;

it('keeps the type when the item fits its place', () => {
  expectTypeOf(setPath(job, 'state', 'done')).toEqualTypeOf<Job>();
  expectTypeOf(setPath(job, 'owner.name', 'Ada')).toEqualTypeOf<Job>();
});

it('shows a place that is new, or of a new type', () => {
  expectTypeOf(setPath(job, 'owner.name', null).owner).toEqualTypeOf<{ name: null }>();
  expectTypeOf(setPath(job, 'tags[0].on', new Date()).tags).toEqualTypeOf<{ on: Date }[]>();
});

it('allows for an element that has to be created', () => {
  expectTypeOf(setPath([{ a: 1, b: 2 }], '[5].a', 1 + 1)).toEqualTypeOf<
    ({ a: number; b: number } | { a: number })[]
  >();
});

it('gives unknown for a path or data that is not known', () => {
  expectTypeOf(setPath(job, String(1), 1)).toBeUnknown();
  expectTypeOf(setPath(JSON.parse(''), 'a', 1)).toBeUnknown();
});
