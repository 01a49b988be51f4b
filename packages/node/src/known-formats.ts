import type { OptionRule } from '@mangler/core/internal';
import { jsonc, type Format } from '@mangler/formats';
import { recordsRules } from '@mangler/formats/internal';
import { parquet } from '@mangler/parquet';
import { xlsx } from '@mangler/xlsx';
import { xml } from '@mangler/xml';
import { yaml } from '@mangler/yaml';

/** The formats that are not built in. Each loads its code when it is first used. */
export const KNOWN_FORMATS: readonly Format[] = [xlsx, parquet, xml, yaml, jsonc];

/** The rules for reading files, with the options of the known formats and of any in `options`. */
export function rulesFor(options: unknown): Readonly<Record<string, OptionRule>> {
  return { ...recordsRules({ formats: KNOWN_FORMATS }), ...recordsRules(options) };
}
