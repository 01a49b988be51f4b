import type { ReadOptions } from '@mangler/mangler';
import type { Query } from '../query.js';
import type { ScriptRun } from './script.js';

/** A file, as a program on the user's machine would read it. */
export interface RecipeFile {
  readonly path: string;
  readonly options: ReadOptions;
  readonly isList: boolean;
}

/** All that it takes to get a result again outside the page. */
export interface Recipe {
  readonly file: RecipeFile;
  readonly tables: readonly (readonly [name: string, file: RecipeFile])[];
  readonly query: Query;
  /** Whether the matches are rows of a CSV file, whose columns have an order. */
  readonly hasColumns: boolean;
  readonly run: ScriptRun | undefined;
}
