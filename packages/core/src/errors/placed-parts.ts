import type { MessagePart } from './wording.js';

/** What errors and notes have in common. */
export interface Said {
  readonly message: string;
  readonly parts?: readonly MessagePart[] | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** What an error or a note says and where, for a host that spells the options in its own way. */
export function placedParts({ message, parts, line, column }: Said): readonly MessagePart[] {
  if (!parts || line === undefined) return parts ?? [message];
  return [...parts, ` (line ${line}${column === undefined ? '' : `, column ${column}`})`];
}
