import { formatInName } from '@mangler/formats/internal';
import type { Flags } from '../flags/flags.js';
import type { Translation } from './translation.js';

/** The formats that no reader knows, and that reach one as JSON. Each is loaded when it is met. */
const TRANSLATORS: Record<TranslatedFormat, () => Promise<(text: string, label: string) => Translation>> = {
  yaml: async () => (await import('./yaml.js')).fromYaml,
  jsonc: async () => (await import('./jsonc.js')).fromJsonc,
};

export type TranslatedFormat = 'yaml' | 'jsonc';

/** The one of these that a file is to be read as. */
export function translatedAs({ from }: Flags, name: string): TranslatedFormat | undefined {
  const format = from ?? formatInName(name);
  return format === 'yaml' || format === 'jsonc' ? format : undefined;
}

export async function translate(
  format: TranslatedFormat,
  text: string,
  name: string,
): Promise<Translation> {
  return (await TRANSLATORS[format]())(text, name);
}
