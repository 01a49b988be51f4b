import { quoted } from '../wording.js';
import { isFilled, type Row } from './csv-rows.js';

export interface NamedColumn {
  readonly name: string;
  /** Its position in a row. */
  readonly index: number;
}

/** A distinct name for each column that has a name or data. Every name made up goes into `notes`. */
export function nameColumns(
  header: readonly string[],
  body: readonly Row[],
  notes: string[],
): NamedColumn[] {
  const written = header.map((cell) => cell.trim());
  const reserved = new Set(written);
  const used = new Set<string>();
  return written.flatMap((own, index) => {
    if (!own && !body.some(({ cells }) => isFilled(cells[index] ?? ''))) return [];
    let name = own;
    if (!own || used.has(own)) {
      const stem = own || `column${index + 1}`;
      name = stem;
      for (let copy = 2; reserved.has(name); copy++) name = `${stem}_${copy}`;
      reserved.add(name);
      const fault = own ? `repeats the name ${quoted(own)}` : 'has no name';
      notes.push(`Column ${index + 1} ${fault}, so it is called ${quoted(name)}.`);
    }
    used.add(name);
    return [{ name, index }];
  });
}
