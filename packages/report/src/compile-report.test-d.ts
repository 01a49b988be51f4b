import type { Note, RecordStream } from '@mangler/core';
import { expectTypeOf, it } from 'vitest';
import { compileReport, runReport } from './index.js';

it('gives unknown rows, unless they are named', () => {
  expectTypeOf(runReport('', []).rows).toEqualTypeOf<unknown[]>();
  const report = compileReport<{ n: number }>('');
  expectTypeOf(report.run(new Set([1])).rows).toEqualTypeOf<{ n: number }[]>();
  expectTypeOf(report.stream([])).toEqualTypeOf<RecordStream<{ n: number }>>();
  expectTypeOf(report.run([]).notes).toEqualTypeOf<Note[]>();
  // @ts-expect-error -- no such note
  compileReport('', { strict: ['unknown'] });
});
