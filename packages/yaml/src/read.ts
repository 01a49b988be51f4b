import { isObject } from '@mangler/core';
import { Source } from '@mangler/core/internal';
import { inputError, recordsContent, valueContent, wholeText } from '@mangler/formats/internal';
import type { Content, Input, NoteTaker, ReadSettings } from '@mangler/formats/internal';
import { Composer, isScalar, Lexer, LineCounter, Parser, type CST, type Document } from 'yaml';
import { DOCUMENTS } from './documents.js';
import { DEEPEST, tooDeep, Values, type Locate } from './values.js';

const LONGEST = 32_000_000;
/** The library takes some 300 bytes for each, until the document ends. */
const MOST_TOKENS = 6_000_000;

/** Repeated keys and merges are left to `Values`, since the library's search for them is quadratic. */
const OPTIONS = { intAsBigInt: true, merge: false, uniqueKeys: false, resolveKnownTags: false };

/** The library's tokens. It would recurse into any depth, and hold a document of any size. */
function* tokensOf(text: string, lines: LineCounter, locate: Locate): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  let count = 0;
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const depth = parser.stack.length;
    if (depth > DEEPEST + 2) throw tooDeep(locate(parser.offset));
    count = lexeme === '---' ? 0 : count + 1;
    if (count > MOST_TOKENS) {
      const problem = `A YAML document is read whole, and this has over ${MOST_TOKENS} tokens`;
      throw inputError('limit', problem, locate(parser.offset));
    }
  }
  yield* parser.end();
}

/** What follows a last `---`, or lies between two, is no record. */
function isEmpty({ contents }: Document): boolean {
  return isScalar(contents) && contents.value === null && contents.source === '';
}

/** One document is a file's value, and several are a list. */
export async function yamlContent(
  input: Input,
  settings: ReadSettings,
  notes: NoteTaker,
): Promise<Content> {
  const given = await wholeText(input, 'YAML', Math.min(LONGEST, settings.maxRecordLength));
  // To YAML a lone CR ends a line, but not to the library.
  const text = given.replace(/\r(?!\n)/g, '\n');
  const lines = new LineCounter();
  const locate: Locate = (offset) => {
    const { line, col } = lines.linePos(offset);
    return { line, column: col };
  };
  const builder = new Values(text, locate, settings, notes);
  const values: unknown[] = [];
  // With `true`, a fault in a file that has no document is told too.
  for (const document of new Composer(OPTIONS).compose(
    tokensOf(text, lines, locate),
    true,
    text.length,
  )) {
    const [error] = document.errors;
    if (error) throw inputError('syntax', error.message, locate(error.pos[0]));
    if (document.contents && !isEmpty(document)) values.push(builder.ofDocument(document));
  }
  if (values.length < 2) return valueContent('yaml', values[0]);
  for (const value of values) if (isObject(value)) DOCUMENTS.add(value);
  return recordsContent('yaml', new Source(values));
}
