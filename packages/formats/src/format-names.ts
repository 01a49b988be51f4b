import type { Format } from './format.js';

/** The formats that a file's name can speak of, whether or not this package reads them. */
export type NamedFormat = 'json' | 'jsonc' | 'jsonl' | 'csv' | 'tsv' | 'yaml';

const EXTENSIONS: Readonly<Record<NamedFormat, readonly string[]>> = {
  json: ['json', 'geojson', 'topojson'],
  jsonc: ['jsonc'],
  jsonl: ['jsonl', 'jsonlines', 'ndjson', 'ldjson'],
  csv: ['csv'],
  tsv: ['tsv'],
  yaml: ['yaml', 'yml'],
};

function extensionOf(name = ''): string {
  return /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
}

/** The one among some formats that has a file's extension. */
export function formatByExtension(
  name: string | undefined,
  formats: readonly Format[],
): Format | undefined {
  const extension = extensionOf(name);
  return formats.find(({ extensions }) => extensions?.includes(extension));
}

/** The format that a file's name speaks of, packed or not. */
export function formatInName(name?: string): NamedFormat | undefined {
  const extension = extensionOf(name);
  const formats = Object.keys(EXTENSIONS) as NamedFormat[];
  return formats.find((format) => EXTENSIONS[format].includes(extension));
}
