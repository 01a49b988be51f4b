import type { Projection } from '@mangler/core/internal';
import type { ScannedFormat } from '../content.js';
import { tableRules, type TableSettings } from '../table/options.js';
import { tableContent } from '../table/table-content.js';
import { Pieces, type Piece } from '../text/pieces.js';
import { CsvReader } from './csv-reader.js';
import { CsvScanner, type CsvPlan, type PartSummary } from './csv-scanner.js';

interface Recipe {
  readonly plan: CsvPlan;
  readonly fields: Projection;
}

/** The settings are all the caller's options, among which formats and tests cannot be sent to a thread. */
function portable(plan: CsvPlan): CsvPlan {
  const names = [...Object.keys(tableRules()), 'badLines', 'isNamed'];
  const own = Object.entries(plan.table.settings).filter(([name]) => names.includes(name));
  const settings = Object.fromEntries(own) as unknown as TableSettings;
  return { ...plan, table: { ...plan.table, settings } };
}

function* piecesOf(chunks: Iterable<Uint8Array>): Generator<Piece> {
  const pieces = new Pieces('readPart');
  for (const chunk of chunks) yield* pieces.of(chunk);
}

export const csv: ScannedFormat = {
  name: 'csv',
  open(input, settings, notes) {
    const reader = new CsvReader(settings, notes);
    let reading: { readonly scanner: CsvScanner; readonly fields: Projection } | undefined;
    input.reader = reader;
    return tableContent('csv', {
      async settle() {
        while (!reader.isSettled) reader.sample(await input.read());
        return reader.plan;
      },
      async *read(fields) {
        const start = reader.start(fields);
        let step;
        while (!(step = start.next()).done) yield step.value;
        const scanner = step.value;
        reading = scanner && { scanner, fields };
        try {
          while (scanner && !scanner.isOver)
            for (const batch of scanner.push(await input.read())) yield batch;
        } catch (error) {
          yield* scanner!.flush();
          throw error;
        }
      },
      columns: () => reader.columns,
      splitting: {
        recipe: (): Recipe | undefined =>
          reading && { plan: portable(reading.scanner.plan), fields: reading.fields },
        pass: (summary) => reading!.scanner.absorb(summary as PartSummary),
      },
    });
  },
  *readPart({ plan, fields }: Recipe, chunks) {
    const summary = yield* new CsvScanner(plan, fields).readPart(piecesOf(chunks));
    return summary.isCutShort || summary.isInDoubt ? undefined : summary;
  },
};
