import type { MessagePart } from './wording.js';

/** What errors and notes have in common. */
export interface Said {
  readonly message: string;
  readonly parts?: readonly MessagePart[] | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly sheet?: string | undefined;
  readonly cell?: string | undefined;
}

/** The end of a message that says where: ` (line 3, column 7)` or ` (sheet "Sales", cell B3)`. */
export function spellPlace({ line, column, sheet, cell }: Omit<Said, 'message'>): string {
  if (sheet !== undefined) {
    const within = cell ? `, cell ${cell}` : line === undefined ? '' : `, row ${line}`;
    return ` (sheet ${JSON.stringify(sheet)}${within})`;
  }
  if (line === undefined) return '';
  return ` (line ${line}${column === undefined ? '' : `, column ${column}`})`;
}

/** What an error or a note says and where, for a host that spells the options in its own way. */
export function placedParts(said: Said): readonly MessagePart[] {
  const [{ message, parts }, place] = [said, spellPlace(said)];
  return parts && place ? [...parts, place] : (parts ?? [message]);
}
