import type { Format } from '../format.js';
import { tableContent } from '../table/table-content.js';
import { CsvReader } from './csv-reader.js';

export const csv: Format = {
  open(input, settings, notes) {
    const reader = new CsvReader(settings, notes);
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
        for (const scanner = step.value; scanner && !scanner.isOver;)
          yield* scanner.push(await input.read());
      },
      columns: () => reader.columns,
    });
  },
};
