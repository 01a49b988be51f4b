import type { Content, ScannedFormat } from '../content.js';
import type { Format } from '../format.js';
import { inputError } from '../input-error.js';
import { Input } from '../text/input.js';
import { wholeText } from '../text/whole-text.js';
import { json } from './json-format.js';

/** A string, a comment, or any other run that is no white space. */
const TOKEN = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|[\w.+-]+|\S/g;

/** Blanks out comments and trailing commas. All else keeps its line and column. */
function asJson(text: string): string {
  const parts: string[] = [];
  let [copied, last] = [0, ','];
  /** Where among the parts a comma lies that follows a value, while only comments follow it. */
  let comma: number | undefined;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isComment = token[0] === '/' && token.length > 1;
    if (isComment && token[1] === '*' && !token.slice(2).endsWith('*/')) {
      const lines = text.slice(0, index).split(/\r\n?|\n/);
      const place = { line: lines.length, column: lines.at(-1)!.length + 1 };
      throw inputError('syntax', 'A comment is never closed', place);
    }
    if (isComment || token === ',') {
      parts.push(text.slice(copied, index), isComment ? token.replace(/[^\r\n]/g, ' ') : token);
      copied = index + token.length;
    }
    if (isComment) continue;
    if (comma !== undefined && (token === ']' || token === '}')) parts[comma] = ' ';
    comma = token === ',' && !'[{,:'.includes(last) ? parts.length - 1 : undefined;
    last = token;
  }
  return parts.join('') + text.slice(copied);
}

const format: ScannedFormat = {
  name: 'jsonc',
  extensions: ['jsonc'],
  async open(input, settings, notes) {
    const text = await wholeText(input, 'JSON with comments', settings.maxRecordLength);
    const content = await json.open(new Input('jsonc', asJson(text)), settings, notes);
    const own = { format: { value: 'jsonc' }, splitting: { value: undefined } };
    return Object.create(content, own) as Content;
  },
};

/**
 * JSON with comments and trailing commas, as in `tsconfig.json`. The file is read whole.
 *
 * @example
 * (await readValue('[1, 2,]', { format: jsonc })).value; // [1, 2]
 */
export const jsonc: Format = format;
