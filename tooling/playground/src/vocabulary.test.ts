import { compilePipeline, compileReport } from '@mangler/mangler';
import { expect, it } from 'vitest';
import { AGGREGATE_WORDS, REPORT_WORDS } from './vocabulary.js';

it('offers only what a report takes', () => {
  const formulas = REPORT_WORDS.functions.map((call) =>
    /^(?:key|above|root|path)\(/.test(call) ? `collect("a", ${call})` : `select(${call})`,
  );
  for (const script of [...REPORT_WORDS.steps, ...formulas]) {
    expect(() => compileReport(script), script).not.toThrow();
  }
});

it('offers only what the Aggregate.js language takes', () => {
  const formulas = AGGREGATE_WORDS.functions.map((call) => `select("${call}")`);
  for (const script of [...AGGREGATE_WORDS.steps, ...formulas]) {
    expect(() => compilePipeline(script), script).not.toThrow();
  }
});
