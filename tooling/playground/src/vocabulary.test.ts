import { compilePipeline } from '@mangler/mangler';
import { expect, it } from 'vitest';
import { AGGREGATE_WORDS } from './vocabulary.js';

it('offers only what the Aggregate.js language takes', () => {
  const formulas = AGGREGATE_WORDS.functions.map(({ usage }) => `select("${usage}")`);
  for (const script of [...AGGREGATE_WORDS.steps.map(({ usage }) => usage), ...formulas]) {
    expect(() => compilePipeline(script), script).not.toThrow();
  }
});
