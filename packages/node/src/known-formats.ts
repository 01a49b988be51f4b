import type { Format } from '@mangler/formats';
import { xlsx } from '@mangler/xlsx';

/** The formats that are not built in. Each loads its code when it is first used. */
export const KNOWN_FORMATS: readonly Format[] = [xlsx];
