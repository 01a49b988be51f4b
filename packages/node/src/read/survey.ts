import type { Schema } from '@mangler/core/internal';
import type { ReadOptions } from '@mangler/formats';
import {
  formatInName,
  planOfTable,
  settleTogether,
  type TablePlan,
} from '@mangler/formats/internal';
import { bytesOf, optionsOf, type InputFile } from './input-file.js';
import { Replay } from './replay.js';

/** One of several files, with what its start shows. */
export interface Surveyed {
  readonly file: InputFile;
  readonly schema: Schema;
  /** What it is read with, so that it agrees with the others. */
  readonly options: ReadOptions;
}

function mayBeTable({ name }: InputFile, given: ReadOptions): boolean {
  const format = given.format ?? formatInName(name);
  const kind = typeof format === 'object' ? format.name : format;
  return !['json', 'jsonl', 'jsonc', 'yaml'].includes(kind!);
}

/** A column in `types` need only be in one of the files. One that is in none is left for them to refuse. */
function typesFor(schema: Schema, all: readonly Schema[], { types }: ReadOptions): ReadOptions {
  const has = ({ fields }: Schema, name: string): boolean =>
    fields.some((one) => one.name === name);
  const own = Object.entries(types ?? {}).filter(
    ([name]) => has(schema, name) || !all.some((other) => has(other, name)),
  );
  return types ? { types: Object.fromEntries(own) } : {};
}

interface Look {
  readonly file: InputFile;
  readonly plan?: TablePlan | undefined;
}

/** A look at the start of several files, before any of them is read. */
export class Survey {
  readonly #replays: Replay[] = [];
  #isClosed = false;

  async of(files: readonly InputFile[], options: ReadOptions): Promise<Surveyed[]> {
    const looks: Look[] = [];
    for (const file of files) {
      const isTable = files.length > 1 && !this.#isClosed && mayBeTable(file, options);
      looks.push(isTable ? await this.#look(file, options) : { file });
    }
    const settled = settleTogether(looks.map(({ plan }) => plan));
    const schemas = settled.map(({ schema }) => schema);
    return settled.map(({ schema, options: shared }, at) => {
      const types = { ...shared.types, ...typesFor(schema, schemas, options).types };
      return { file: looks[at]!.file, schema, options: { ...shared, types } };
    });
  }

  /** Closes the pipes that it has begun to read. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#replays.map((replay) => replay.close()));
  }

  async #look(file: InputFile, options: ReadOptions): Promise<Look> {
    const replay = file.isStored ? undefined : new Replay(file);
    if (replay) this.#replays.push(replay);
    const start = replay?.start ?? file;
    const plan = await planOfTable(bytesOf(start), optionsOf(start, { ...options, strict: false }));
    return { file: replay?.whole ?? file, plan };
  }
}
