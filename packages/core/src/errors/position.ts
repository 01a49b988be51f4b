import type { SourcePosition } from './mangler-error.js';

/** The line and column of an offset in a text. */
export function positionAt(source: string, offset: number): SourcePosition {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return { offset, line: lines.length, column: lines.at(-1)!.length + 1 };
}
