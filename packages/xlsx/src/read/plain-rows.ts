import type { RowBuilder } from './row-builder.js';

// Nearly every row is written in one way: no prefix, no entity, and attributes in the schema's order.
// Matching that is four times as fast as parsing it. Any other row is left to the parser.
const ROW = /<row r="(\d+)"((?: [\w:]+="[^"<&]*")*)>/y;
const CELL =
  /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?(?: ?\/>|>(?:(<f)(?: \w+="[^"<]*")*(?: ?\/>|>([^<]*)<\/f>))?(?:<v>([^<&\r]*)<\/v>|<is><t(?: xml:space="preserve")?>([^<&\r]*)<\/t><\/is>)<\/c>)/y;
const HIDDEN = / hidden="(?:1|true)"/;
export const ROW_END = '</row>';

/** Reads the plain rows that start at `from`, and returns where the first other thing starts. */
export function readPlainRows(text: string, from: number, builder: RowBuilder): number {
  for (let start = from; ;) {
    ROW.lastIndex = start;
    const row = ROW.exec(text);
    if (!row) return start;
    builder.start(row[1], row[2] !== '' && HIDDEN.test(row[2]!));
    let at = (CELL.lastIndex = ROW.lastIndex);
    for (let cell; (cell = CELL.exec(text)); at = CELL.lastIndex)
      builder.add(cell[1], cell[2], cell[3], cell[4] && (cell[5] ?? ''), cell[6] ?? cell[7]);
    if (!text.startsWith(ROW_END, at)) return start;
    builder.end();
    start = at + ROW_END.length;
  }
}
