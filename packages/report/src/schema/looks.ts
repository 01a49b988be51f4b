import type { Chart } from '@mangler/core';
import { SeenTypes } from '@mangler/core/internal';

/** How the result of one run should look: what its view steps said, and what its rows have shown. */
export class Looks {
  title: string | undefined;
  chart: Partial<Chart> | undefined;
  readonly formats: Map<string, string> = new Map();
  /** The format of a pivot's cells. */
  cellFormat: string | undefined;
  readonly seen: SeenTypes = new SeenTypes();
}
