import { csv } from './csv/csv-format.js';
import type { ReadFormat } from './format-reader.js';
import type { ScannedFormat } from './content.js';
import { json, jsonl } from './json/json-format.js';

export const FORMATS: Readonly<Record<ReadFormat, ScannedFormat>> = { json, jsonl, csv };
