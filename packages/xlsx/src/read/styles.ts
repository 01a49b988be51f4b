import type { CellKind } from '@mangler/formats/internal';
import { format, getFormatFromId, getFormatInfo, isValidFormat } from 'numfmt';
import type { Archive } from './archive.js';
import { parsePart } from './xml-parser.js';

/** What a format makes of a number. */
export interface Style {
  readonly shows: 'number' | 'date' | 'datetime' | 'time' | 'duration';
  /** The kind of a cell that stays a number. */
  readonly kind: CellKind;
  /** The milliseconds that a time is rounded to. */
  readonly step: number;
  /** For a format of leading zeros, the text of a whole number. */
  readonly pad?: (value: number) => string;
}

export const GENERAL: Style = { shows: 'number', kind: { type: 'number' }, step: 1000 };

/** `00000`, or a postal code or the like: `00000\-0000`. */
const LEADING_ZEROS = /^00+(?:(?:\\?[ -]|"[ -]")0+)*$/;
/** Spreadsheets take no longer code. */
const LONGEST_CODE = 255;

function styleOf(code: string): Style {
  if (code.length > LONGEST_CODE || !isValidFormat(code)) return GENERAL;
  if (LEADING_ZEROS.test(code)) return { ...GENERAL, pad: (value) => format(code, value) };
  const { type, isPercent } = getFormatInfo(code);
  if (type === 'general' || type === 'text') return GENERAL;
  if (type !== 'date' && type !== 'datetime' && type !== 'time')
    return { ...GENERAL, kind: { type: 'number', format: code, isPercent } };
  const shows = /\[(?:h+|m+|s+)\]/i.test(code) ? 'duration' : type;
  return { ...GENERAL, shows, step: /s\]?\.0/i.test(code) ? 1 : 1000 };
}

/** The styles that cells name by their index. */
export async function cellStyles(archive: Archive, path: string): Promise<Style[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  await parsePart(archive, path, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') codes.set(+numFmtId, formatCode);
      if (name === 'xf' && parent === 'cellXfs') ids.push(+numFmtId);
    },
  });
  const styles = new Map<number, Style>();
  for (const id of new Set(ids)) styles.set(id, styleOf(codes.get(id) ?? getFormatFromId(id)));
  return ids.map((id) => styles.get(id)!);
}
