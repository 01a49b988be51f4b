import type { Query } from '../query.js';
import type { ScriptRun } from './script.js';
import type { RecipeFile } from './source.js';

/** All that it takes to get a result again outside the page. */
export interface Recipe {
  readonly file: RecipeFile;
  readonly tables: readonly (readonly [name: string, file: RecipeFile])[];
  readonly query: Query;
  /** Whether the matches are rows of a CSV file, whose columns have an order. */
  readonly hasColumns: boolean;
  readonly run: ScriptRun | undefined;
}
