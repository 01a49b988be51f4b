import type { ReadOptions } from '@mangler/formats';

export const INPUT_FORMATS = [
  'json',
  'jsonl',
  'csv',
  'tsv',
  'yaml',
  'jsonc',
  'xlsx',
  'xml',
  'parquet',
] as const;
export const OUTPUT_FORMATS = [
  'jsonl',
  'json',
  'csv',
  'tsv',
  'yaml',
  'xlsx',
  'table',
  'bars',
  'html',
  'svg',
  'markdown',
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** The two sides of `name=value`. */
export type Pair = readonly [name: string, value: string];

/** The flags of all the commands, as commander names them. */
export interface Flags extends Omit<ReadOptions, 'format' | 'formats' | 'types' | 'strict'> {
  readonly from?: InputFormat;
  readonly lists?: readonly string[];
  readonly type?: readonly Pair[];
  readonly strict?: true;
  readonly strictOn?: readonly string[];

  readonly sourceColumn?: string;
  readonly at?: string;
  readonly where?: readonly string[];
  readonly paths?: true;
  readonly wholeArrays?: true;
  readonly ignoreCase?: true;
  readonly throughArrays?: true;
  readonly skip?: readonly string[];
  readonly maxDepth?: number;
  readonly maxKeys?: number;
  readonly limit?: number;
  readonly pairBy?: readonly string[];

  readonly file?: string;
  readonly var?: readonly Pair[];
  readonly arg?: readonly Pair[];
  readonly table?: readonly Pair[];
  readonly tableOptions?: readonly Pair[];
  readonly timeZone?: string;
  readonly locale?: string;
  readonly maxSteps?: number;
  readonly threads?: number;
  /** `false` for `--no-strict`. */
  readonly strictReport?: boolean;

  readonly output?: string;
  readonly inPlace?: true;
  readonly to?: OutputFormat;
  readonly raw?: true;
  readonly indent?: number;
  readonly excel?: true;
  readonly outSeparator?: string;
  readonly outNumbers?: 'point' | 'comma';
  readonly escapeFormulas?: boolean;
  readonly exitStatus?: true;
  readonly quiet?: true;
}
