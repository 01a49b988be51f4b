export const GAP = 2;
/** Text is cut no shorter than this to keep a table in one piece. */
const NARROW = 10;
/** Nor shorter than this, once the table is in several anyway. */
const ROOMY = 20;
/** The share of a line that a key column may insist on. */
const KEY_SHARE = 0.55;

/** What a column needs, in cells of the terminal. */
export interface Need {
  /** Of its widest cell, or of its name. */
  readonly full: number;
  /** Of its widest number, which is never cut. */
  readonly numbers: number;
  readonly isKey: boolean;
}

/** Columns that stand side by side: the index and the width of each. */
export type Block = { readonly index: number; width: number }[];

function lengthOf(block: Block): number {
  return block.reduce((sum, { width }) => sum + width + GAP, -GAP);
}

function pack(needs: readonly Need[], room: number, least: number): Block[] {
  const blocks: Block[] = [];
  needs.forEach(({ full, numbers, isKey }, index) => {
    const wanted = isKey ? Math.floor(room * KEY_SHARE) : least;
    const column = { index, width: Math.max(numbers, Math.min(full, wanted, room)) };
    const last = blocks.at(-1);
    if (last && lengthOf(last) + GAP + column.width <= room) last.push(column);
    else {
      // The first column tells which row is which, so it comes again where there is room.
      const label = blocks[0]?.[0];
      const fits = label && label.width + GAP + column.width <= room;
      blocks.push(fits ? [{ ...label }, column] : [column]);
    }
  });
  return blocks;
}

/** Fits columns into lines of `room` cells. Those that find no room go into a further block. */
export function layOut(needs: readonly Need[], room: number): Block[] {
  if (room === Infinity) return [needs.map(({ full }, index) => ({ index, width: full }))];
  const tight = pack(needs, room, NARROW);
  const blocks = tight.length > 1 ? pack(needs, room, ROOMY) : tight;
  for (const block of blocks) {
    // What is left goes to the narrowest of those that are cut.
    for (let spare = room - lengthOf(block); spare > 0; spare--) {
      const cut = block.filter(({ index, width }) => width < needs[index]!.full);
      if (cut.length === 0) break;
      cut.reduce((one, other) => (other.width < one.width ? other : one)).width++;
    }
  }
  return blocks;
}
