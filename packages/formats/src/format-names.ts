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

/** The format that a file's name speaks of, packed or not. */
export function formatInName(name = ''): NamedFormat | undefined {
  const extension = /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
  const formats = Object.keys(EXTENSIONS) as NamedFormat[];
  return formats.find((format) => EXTENSIONS[format].includes(extension));
}
