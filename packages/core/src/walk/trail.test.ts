import { expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { Trail } from '../internal.js';

function goThrough(trail, container, entries, inside = () => {}) {
  const mark = trail.enter(container);
  trail.entries += entries;
  inside();
  trail.leave(mark);
}

it('never counts a small container, or a large one met once', () => {
  const trail = new Trail(0);
  const small = {};
  for (let round = 0; round < 9; round++) {
    goThrough(trail, small, 4096);
    goThrough(trail, {}, 1e9);
  }
  expect(trail.repeatsLeft).toBe(0);
});

it('allows as many repeats as it was given and as the data is large', () => {
  const trail = new Trail(5000);
  const large = {};
  for (let round = 0; round < 3; round++) goThrough(trail, large, 5000);
  expect(() => goThrough(trail, large, 4097)).toThrow(
    refusal('limit', /too many paths to follow$/),
  );
});

it('counts repeated entries once, however many containers lie above them', () => {
  const trail = new Trail(1e6);
  const [outer, inner] = [{}, {}];
  for (let round = 0; round < 2; round++)
    goThrough(trail, outer, 0, () => goThrough(trail, inner, 5000));
  expect(trail.repeatsLeft).toBe(1e6 - 5000);
});

it('counts a long search for an ancestor as work', () => {
  const trail = new Trail(0);
  const chain = Array.from({ length: 64 }, () => ({}));
  const costs = chain.map((link) => (trail.enter(link), trail.isAncestor(link), trail.entries));
  expect([costs[31], costs[32], costs[63], trail.isAncestor({})]).toEqual([0, 1, 33, false]);
});
