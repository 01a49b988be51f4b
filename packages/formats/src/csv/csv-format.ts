import { feed, type FormatReader } from '../format-reader.js';
import type { Format } from '../format.js';
import { RowsReader } from '../rows-reader.js';
import { CsvReader } from './csv-reader.js';

export const csv: Format = {
  open(input, settings, notes) {
    let reader: FormatReader | undefined;
    return {
      format: 'csv',
      isList: true,
      walk: (goal) => feed(input, (reader = new RowsReader(goal, new CsvReader(settings, notes)))),
      get columns() {
        return reader?.columns;
      },
    };
  },
};
