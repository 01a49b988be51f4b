import { describe } from '@mangler/core/internal';

/** Whether a name can follow a dot. */
export function isBareName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]{0,200}$/u.test(name);
}

/** How a formula reads a field: `$.name`, or `$["US Gross"]`. `from` may end in `?`, for `?.`. */
export function spellField(name: string, from = '$'): string {
  if (isBareName(name)) return `${from}.${name}`;
  return `${from}${from.endsWith('?') ? '.' : ''}[${describe(name)}]`;
}
