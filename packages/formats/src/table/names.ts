import { describe, intern } from '@mangler/core/internal';

export interface Name {
  readonly name: string;
  /** For a name that was made up: what was wrong with the column's own. */
  readonly fault?: string;
}

/** A distinct name for each cell of a header. */
export function nameColumns(header: readonly string[]): Name[] {
  const written = header.map((cell) => cell.trim());
  const reserved = new Set(written);
  const used = new Set<string>();
  const copies = new Map<string, number>();
  return written.map((own, index) => {
    if (own && !used.has(own)) {
      used.add(own);
      return { name: intern(own) };
    }
    const stem = own || `column${index + 1}`;
    let [name, copy] = [stem, copies.get(stem) ?? 1];
    while (reserved.has(name)) name = `${stem}_${++copy}`;
    copies.set(stem, copy);
    reserved.add(name);
    return { name: intern(name), fault: own ? `repeats the name ${describe(own)}` : 'has no name' };
  });
}
