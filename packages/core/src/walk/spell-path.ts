import { describe } from '../errors/describe.js';

/** Names that a path or a filter would read as something else. */
const NEEDS_QUOTES = /^$|[.[\]*?|]|^[\s^(]|\s$/;

/** A key as a step that follows another: `.name`, `[0]` or `["a.b"]`. */
export function spellStep(key: unknown): string {
  if (typeof key === 'number') return `[${key}]`;
  if (typeof key !== 'string') return `[${describe(key)}]`;
  return NEEDS_QUOTES.test(key) ? `[${JSON.stringify(key)}]` : `.${key}`;
}

/** A path with a step from {@link spellStep} added. A path has no leading dot. */
export function appendStep(path: string, step: string): string {
  return path === '' && step[0] === '.' ? step.slice(1) : path + step;
}

/** The path of the entry `key` of the container at `path`, spelled as `$path`. */
export function childPath(path: string, key: unknown): string {
  return appendStep(path, spellStep(key));
}
