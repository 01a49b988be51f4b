import type { Format } from '@mangler/formats';
import { startsAsXml, type ScannedFormat } from '@mangler/formats/internal';
import { filterRule } from '@mangler/path/internal';

const format: ScannedFormat = {
  name: 'xml',
  extensions: ['xml', 'rss', 'atom', 'gpx', 'kml'],
  options: { lists: { expected: 'a filter', accepts: (value) => filterRule[1](value) } },
  recognizes: startsAsXml,
  async open(input, settings) {
    const { xmlContent } = await import('./content.js');
    return xmlContent(input, settings);
  },
};

/**
 * XML, for `readRecords`, `readValue` and `readShape`. Its code and library are loaded when it is first
 * used.
 *
 * A name that repeats under its parent is a list everywhere at that path. An element that has attributes
 * or children anywhere, or is empty everywhere, is an object everywhere. A document that is read whole
 * settles this whole. Otherwise the 100,000 elements or 4 million characters from a path's first
 * appearance do, or `sample` elements. Texts between children are joined with a space. Records of two
 * lists that alternate come in the file's order. Elements may nest 500 deep, and have 200,000 paths.
 *
 * @example
 * const text = '<shop><order id="007"/><order id="8"><item>tea</item></order></shop>';
 * await readRecords(text, { format: xml, at: 'order' }).toArray(); // [{ id: '007' }, { id: '8', item: 'tea' }]
 */
export const xml: Format = format;
