import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface Manifest {
  name: string;
  version: string;
  packageManager?: string;
  dependencies?: Record<string, string>;
  exports: Record<string, string | { import: { types: string } }>;
}

export const checkout: string = path.resolve(import.meta.dirname, '../../..');

/** The folder names of the published packages. */
export const packageNames: string[] = readdirSync(path.join(checkout, 'packages'));

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The packages that programs import: all but the command. */
export const libraryNames: string[] = packageNames.filter((name) => name !== 'cli');

/** The values that each package exports and the umbrella passes on. They are promised for good. */
export const umbrellaExports: Readonly<Record<string, string>> = {
  core: 'ManglerError isArray isObject isEmpty compareType each get explore clone registerType mergeType removeType registerPlugin getIterator getCloner getGetter',
  path: 'getPath compilePath setPath fromPointer toPointer',
  extract: 'extract locate update omit shape collect',
  query: 'test compileQuery find first findOne last filter parseCondition',
  aggregate: 'aggregate summarize quantile top sortBy',
  index: 'index indexMap join',
  transform:
    'tokenize transform transformKeys rename merge flatten unflatten deflate inflate diff mergeDeep',
  natives: 'natives',
  expr: 'compileLambda',
  script: '',
  report: 'compileReport runReport analyzeReport',
  xlsx: 'xlsx findTables',
  formats: 'readRecords readValue readShape writeRecords jsonc',
  xml: 'xml',
  yaml: 'yaml',
  parquet: 'parquet',
  pipeline: 'Aggregate compilePipeline executePipeline',
};

/** The values that each package exports, and no others. */
export const promisedExports: Readonly<Record<string, string>> = {
  ...umbrellaExports,
  mangler: `${Object.values(umbrellaExports).join(' ')} Mangler isMangler default`,
  node: 'openFile saveFile',
  editor: 'reportLanguage',
  view: 'renderTable renderChart renderForm toHtml toSvg toMarkdown pickChart',
  mongodb: 'streamReport explainReport bson',
};
