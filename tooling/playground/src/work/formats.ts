import { jsonc, parquet, xlsx, xml, yaml, type Format } from '@mangler/mangler';

/** The formats beside JSON and CSV. Each is exported under its name. */
export const FORMATS: readonly Format[] = [xlsx, xml, yaml, jsonc, parquet];

export function formatNamed(name: string | undefined): Format | undefined {
  return FORMATS.find((format) => format.name === name);
}
