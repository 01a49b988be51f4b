import type { Format } from './format.js';

export function isFormat(value: unknown): value is Format {
  const { name, open } = Object(value) as Partial<Format>;
  return typeof name === 'string' && typeof open === 'function';
}
