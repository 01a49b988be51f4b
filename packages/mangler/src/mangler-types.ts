import type * as aggregate from '@mangler/aggregate';
import type * as core from '@mangler/core';
import type * as extract from '@mangler/extract';
import type * as index from '@mangler/index';
import type * as path from '@mangler/path';
import type * as query from '@mangler/query';
import type * as transform from '@mangler/transform';
import type { Chain } from './chain.js';
import type { isMangler } from './is-mangler.js';

type Functions = typeof aggregate &
  typeof core &
  typeof extract &
  typeof index &
  typeof path &
  typeof query &
  typeof transform;

/** The type of `Mangler`. */
export interface ManglerFunction extends Functions {
  <Value = unknown>(value?: Value): Chain<Value extends readonly (infer Item)[] ? Item : Value>;
  readonly isMangler: typeof isMangler;
}
