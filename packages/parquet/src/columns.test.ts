import type { SchemaElement, SchemaTree } from 'hyparquet';
import { expect, it } from 'vitest';
import { columnOf } from './columns.js';

const tree = (element: Partial<SchemaElement>, ...children: SchemaTree[]): SchemaTree => ({
  element: { name: 'v', ...element },
  children,
  count: 1,
  path: [],
});

it.each([
  [tree({ type: 'INT32', converted_type: 'DECIMAL', scale: 2 }), 150, 1.5],
  [tree({ type: 'INT32', converted_type: 'DECIMAL' }), 150, 150],
  [tree({ type: 'INT32', converted_type: 'TIME_MILLIS' }), 1500, '00:00:01.500'],
  [tree({ type: 'INT64', converted_type: 'TIME_MICROS' }), 1500n, '00:00:00.001500'],
  [
    tree({ converted_type: 'LIST' }, tree({ type: 'INT64', repetition_type: 'REPEATED' })),
    [1n],
    [1],
  ],
])('reads what older writers annotate in their own way (%#)', (column, stored, want) => {
  expect(columnOf(column, Number).convert(stored)).toEqual(want);
});
