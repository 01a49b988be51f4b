import { xlsx, type Format } from '@mangler/mangler';

/** The formats beside JSON and CSV. Each is exported under its name. */
export const FORMATS: readonly Format[] = [xlsx];

export function formatNamed(name: string | undefined): Format | undefined {
  return FORMATS.find((format) => format.name === name);
}
