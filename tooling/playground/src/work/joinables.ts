import { spellParts } from '@mangler/core/internal';
import { extract, findTables, type DeclaredFields } from '@mangler/mangler';
import { quoted, stemOf } from '../wording.js';
import { sampledFields } from './sampled-fields.js';
import { readSource, type Reading, type Refusal, type Source } from './source.js';

/** A further file, for `join`. Each reading of it gets a new `id`, by which it is read only once. */
export interface JoinTable {
  readonly id: number;
  readonly name: string;
  readonly source: Source;
  /** The filter that finds its records, unless it is a list. With none, the whole file is one record. */
  readonly at: string;
}

/** The records at one place of a file. They are looked for only once, and only if they are wanted. */
class Joinable {
  #records: readonly unknown[] | undefined;
  #fields: DeclaredFields | undefined;

  constructor(
    readonly reading: Reading,
    readonly at: string,
  ) {}

  get records(): readonly unknown[] {
    const { value } = this.reading;
    if (Array.isArray(value)) return value as unknown[];
    return (this.#records ??= this.at ? extract(value, this.at) : [value]);
  }

  get fields(): DeclaredFields | undefined {
    return (this.#fields ??= sampledFields(this.records));
  }
}

/** What a script may join, by name: the tables that were added, the data itself, and its other sheets. */
export class Joinables {
  readonly #data: Joinable;
  readonly #report: (stage: string) => void;
  readonly #readings = new Map<number, Reading>();
  readonly #sheets = new Map<string, Joinable>();
  #added = new Map<string, Joinable>();
  #named: readonly string[] = [];

  constructor(data: Reading, report: (stage: string) => void) {
    this.#data = new Joinable(data, data.places[0].filter);
    this.#report = report;
  }

  async read(id: number, source: Source): Promise<Reading | Refusal> {
    this.#report(`Reading ${source.name}`);
    const reading = await readSource(source);
    if (!('refusal' in reading)) this.#readings.set(id, reading);
    return reading;
  }

  /** Takes the tables that the page lists now, and forgets the others. */
  async keepOnly(tables: readonly JoinTable[]): Promise<void> {
    const added = new Map<string, Joinable>();
    for (const { id, name, source, at } of tables) {
      if (!this.#readings.has(id)) await this.read(id, source);
      const [reading, known] = [this.#readings.get(id)!, this.#added.get(name)];
      added.set(
        name,
        known?.reading === reading && known.at === at ? known : new Joinable(reading, at),
      );
    }
    this.#added = added;
    for (const id of this.#readings.keys()) {
      if (!tables.some((table) => table.id === id)) this.#readings.delete(id);
    }
  }

  /** Makes ready the tables that a script names, or says why one is not to be had. */
  async findAll(names: readonly string[]): Promise<string | undefined> {
    this.#named = names;
    const { source, sheets } = this.#data.reading;
    for (const name of names) {
      const problem = !this.#find(name) && sheets.length > 0 && (await this.#readSheet(name));
      if (problem) return problem;
      if (this.#find(name)) continue;
      const known = [stemOf(source.name), ...sheets, ...this.#added.keys()].map(quoted);
      return `There is no table ${quoted(name)}, only ${known.join(', ')}. “Add a table” takes its file.`;
    }
    return undefined;
  }

  /** Reads the sheet or defined table of a name, if the data's workbook has one, or says why it cannot. */
  async #readSheet(name: string): Promise<string | undefined> {
    const { source } = this.#data.reading;
    const [options] = Object.values((await findTables(source.blob, [name])).tables);
    if (!options) return undefined;
    if (source.options.sheet === '*') {
      return `The data is all the sheets, ${quoted(name)} too. Choose one under “Reading options”.`;
    }
    this.#report(`Reading ${name}`);
    const reading = await readSource({ ...source, options });
    if ('refusal' in reading) {
      const cure = 'To give it options of its own, use “Add a table” on the workbook.';
      return `${quoted(name)} was not read: ${spellParts(reading.refusal)}. ${cure}`;
    }
    this.#sheets.set(name, new Joinable(reading, ''));
    return undefined;
  }

  /** What was judged in reading the sheets that the script names. An added table shows its own. */
  sheetNotes(): string[] {
    const read = this.#named.filter((name) => !this.#added.has(name));
    return read
      .flatMap((name) => this.#sheets.get(name)?.reading.notes ?? [])
      .map(({ message }) => message);
  }

  /** A table that `findAll` has found. */
  get(name: string): Joinable {
    return this.#find(name)!;
  }

  /** The fields of each table that was added, or that the script names. */
  fields(): Record<string, DeclaredFields> {
    const names = [...this.#added.keys(), ...this.#named];
    return Object.fromEntries(
      names.flatMap((name) => {
        const fields = this.#find(name)?.fields;
        return fields ? [[name, fields]] : [];
      }),
    );
  }

  #find(name: string): Joinable | undefined {
    const isData = name === stemOf(this.#data.reading.source.name);
    return this.#added.get(name) ?? this.#sheets.get(name) ?? (isData ? this.#data : undefined);
  }
}
