import { significantDigits } from '@mangler/core/internal';
import { jsonText } from '@mangler/formats/internal';
import {
  isAlias,
  isScalar,
  LineCounter,
  parseAllDocuments,
  visit,
  type Document,
  type Node,
} from 'yaml';
import type { Failure } from '../failure.js';
import { faultIn, type Translation } from './translation.js';

/** Enough for any file that people write, and far too few for one that is made to explode. */
const MAX_ALIASES = 10_000;
const MAX_DIGITS = 17;

/** What follows a last `---`, or lies between two, is no record. */
function isEmpty({ contents }: Document): boolean {
  return isScalar(contents) && contents.value === null && contents.source === '';
}

/** One document is a JSON document, and several are a list. */
export function fromYaml(text: string, label: string): Translation {
  const lineCounter = new LineCounter();
  const notes = new Map<string, string>();
  function fault(problem: string, offset: number): Failure {
    const { line, col } = lineCounter.linePos(offset);
    return faultIn(label, problem, line, col);
  }
  function note(kind: string, message: string, offset: number): void {
    if (!notes.has(kind)) notes.set(kind, `${message} (line ${lineCounter.linePos(offset).line})`);
  }

  function valueOf(document: Document.Parsed): unknown {
    const [error] = document.errors;
    if (error) throw fault(error.message, error.pos[0]);
    for (const { code, message, pos } of document.warnings) note(code, message, pos[0]);
    visit(document, {
      Map(_, { items }) {
        // To YAML, 200 and "200" are two keys. In a record they are one.
        const names = new Set<string>();
        for (const { key } of items) {
          const node = isAlias(key) ? key.resolve(document) : key;
          if (!isScalar(node) || typeof node.value === 'symbol') continue;
          const name = String((node.value as string | null) ?? '');
          if (names.has(name)) {
            throw fault(`The key ${JSON.stringify(name)} is repeated`, (key as Node).range![0]);
          }
          names.add(name);
        }
      },
      Scalar(_, { value, source, range }) {
        if (typeof value !== 'number') return;
        const spelled = JSON.stringify(source);
        if (!Number.isFinite(value)) {
          throw fault(`${spelled} is no finite number; put it in quotes if it is text`, range![0]);
        }
        if (significantDigits(source!).length > (value === 0 ? 0 : MAX_DIGITS)) {
          note('precision', `${spelled} was rounded to ${value}`, range![0]);
        }
      },
      Alias(_, alias, ancestors) {
        const target = alias.resolve(document);
        if (target && !ancestors.includes(target)) return;
        const problem = target ? 'lies inside its own anchor' : 'has no anchor above it';
        throw fault(`The alias ${JSON.stringify(alias.source)} ${problem}`, alias.range![0]);
      },
    });
    try {
      return document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (cause) {
      throw fault((cause as Error).message, document.range[0]);
    }
  }

  const values = parseAllDocuments(text, {
    intAsBigInt: true,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
    lineCounter,
  }).flatMap((document) => {
    const value = valueOf(document);
    return isEmpty(document) ? [] : [value];
  });
  if (values.length === 0) return { text: '', notes };
  return { text: jsonText(values.length > 1 ? values : values[0]), notes };
}
