import type { Note } from '@mangler/core';

/** A note for the reader of a document, without a last sentence that advises an option. */
export function noteText({ message, parts = [] }: Pick<Note, 'message' | 'parts'>): string {
  const option = parts.findIndex((part) => typeof part !== 'string');
  const before = parts
    .slice(0, Math.max(option, 0))
    .filter((part) => typeof part === 'string')
    .join('');
  const end = before.lastIndexOf('. ');
  return end < 0 ? message : before.slice(0, end + 1);
}
