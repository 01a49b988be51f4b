// Parts of JSON Lines that are read apart from the rest of their file.
import type { Batch, FieldPath, Splitting } from '@mangler/core/internal';
import { LinesReader, type GeneralReader } from '../jsonl/lines-reader.js';
import { EveryRecord } from '../select/every-record.js';
import { Results } from '../select/results.js';
import { Input } from '../text/input.js';
import { GoodLinesReader } from './good-lines-reader.js';
import { JsonReader } from './json-reader.js';
import type { JsonRules } from './rules.js';

interface Recipe {
  readonly fields: readonly FieldPath[];
  readonly rules: Omit<JsonRules, 'notes'>;
  readonly skipsBadLines: boolean;
}

interface Summary {
  readonly lines: number;
  readonly count: number;
  /** The kinds of number in it that call for a note, which names the first of each in the file. */
  readonly fates: readonly ('long' | 'rounded')[];
}

export function splittingOf(lines: LinesReader, general: GeneralReader, recipe: Recipe): Splitting {
  const isAtLine = (): boolean => lines.isEmpty && general.isBetweenLines;
  const rules = { ...recipe.rules, isLines: true, notes: undefined };
  return {
    recipe: () => (isAtLine() && lines.count > 1 ? { ...recipe, rules } : undefined),
    pass(given) {
      const summary = given as Summary;
      if (!isAtLine() || !summary.fates.every((fate) => general.scanner.isSettled(fate)))
        return false;
      general.scanner.skipLines(summary.lines, summary.count);
      lines.count += summary.count;
      return true;
    },
  };
}

export async function* readLinesPart(
  { fields, skipsBadLines, ...recipe }: Recipe,
  chunks: Iterable<Uint8Array>,
): AsyncGenerator<Batch, Summary> {
  const fates: Summary['fates'][number][] = [];
  const notes: JsonRules['notes'] = {
    add(code, _, { key }) {
      if (code !== 'precision') throw new RangeError('A part has a note, whose line is not known');
      fates.push(key as 'long' | 'rounded');
    },
  };
  const [rules, results] = [{ ...recipe.rules, notes }, new Results()];
  const general = new (skipsBadLines ? GoodLinesReader : JsonReader)(
    new EveryRecord(results),
    rules,
  );
  const lines = new LinesReader({ fields, rules, general, results });
  let lineCount = 0;
  // Counted before the end of the input, at which a reader may close a last line of its own.
  function* counted(): Generator<Uint8Array> {
    yield* chunks;
    if (!lines.isEmpty || !general.isBetweenLines)
      throw new RangeError('A part ends inside a value');
    lineCount = general.line - 1;
  }
  yield* lines.read(new Input('readPart', counted()));
  return { lines: lineCount, count: lines.count, fates };
}
