import { areaOf, type Area } from '../references.js';
import { MOST_STREAMED, type Archive } from './archive.js';
import { XmlParser } from './xml-parser.js';

const END_OF_CELLS = /<\/([\w.-]+:)?sheetData\s*>/;
/** Enough of a piece's end for that tag to be found where it is cut. */
const OVERLAP = 100;

/** What a sheet says below its cells. */
export interface Tail {
  /** The merged cells that span several rows. */
  readonly merges: Area[];
  readonly filters: Area[];
}

/** Unpacks a sheet once, and parses only its end. Holding the rows until then would cost more. */
export async function readTail(archive: Archive, path: string): Promise<Tail> {
  const tail: Tail = { merges: [], filters: [] };
  const parser = new XmlParser(path, {
    open(name, { ref = '' }, parent) {
      const area = areaOf(ref);
      if (area && name === 'mergeCell' && area.bottom > area.top) tail.merges.push(area);
      if (area && name === 'autoFilter' && parent === 'worksheet') tail.filters.push(area);
    },
  });
  let before: string | undefined = '';
  for await (const piece of archive.text(path, MOST_STREAMED)) {
    if (before === undefined) {
      parser.write(piece);
      continue;
    }
    const isNear: boolean = piece.includes('sheetData') || /Data/.test(before + piece.slice(0, 9));
    const text: string = isNear ? before + piece : piece;
    const end: RegExpExecArray | null = isNear ? END_OF_CELLS.exec(text) : null;
    if (end) parser.write(`<${end[1] ?? ''}worksheet>${text.slice(end.index + end[0].length)}`);
    before = end ? undefined : text.slice(-OVERLAP);
  }
  return tail;
}
