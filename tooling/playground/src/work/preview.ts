import { shorten } from '../wording.js';

/**
 * The start of a value as JSON, at a cost that depends on `length` and not on the value's size.
 * `NaN` and `undefined` are shown as they are. With `indent`, it is laid out on lines. The
 * records of a list have their fields in the order of `columns`.
 */
export function preview(
  root: unknown,
  length: number,
  indent = '',
  columns: readonly string[] = [],
): string {
  let text = '';

  function keysOf(object: object, margin: string): Iterable<string> {
    const first = margin === indent ? columns.filter((name) => Object.hasOwn(object, name)) : [];
    return first.length > 0 ? new Set([...first, ...Object.keys(object)]) : Object.keys(object);
  }

  function write(value: unknown, margin: string): void {
    if (typeof value === 'string') text += JSON.stringify(value.slice(0, length));
    else if (value instanceof Date) text += JSON.stringify(value);
    else if (typeof value === 'object' && value !== null) writeEntries(value, margin);
    else text += String(value);
  }

  function writeEntries(container: object, margin: string): void {
    const isList = Array.isArray(container);
    const inner = margin + indent;
    let count = 0;
    text += isList ? '[' : '{';
    for (const key of isList ? container.keys() : keysOf(container, margin)) {
      if (text.length > length) return;
      if (count++ > 0) text += indent ? ',' : ', ';
      if (indent) text += `\n${inner}`;
      if (!isList) text += `${JSON.stringify(key)}: `;
      write((container as Record<string, unknown>)[key], inner);
    }
    if (indent && count > 0) text += `\n${margin}`;
    text += isList ? ']' : '}';
  }

  write(root, '');
  return shorten(text, length);
}
