import { wrongKind } from '@mangler/core/internal';
import { syntaxError } from './syntax.js';
import type { PointerKeys } from './types/pointer-keys.js';

/** The pointer that a URI fragment spells. Percent escapes come off first, so `%2F` divides keys. */
function decodeFragment(fragment: string): string {
  return fragment.replace(/(?:%[\da-f]{2})+|%/gi, (escapes, at: number) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      throw syntaxError(fragment, at, 'Expected percent escapes of UTF-8; "%" itself is "%25"');
    }
  });
}

/**
 * Reads a JSON Pointer (RFC 6901), or its `#/…` form that `$ref` uses, as the list of keys that
 * `getPath` and `setPath` take. Every key is text.
 *
 * The keys are then read as any path's are: `-` is an ordinary name, and what `setPath` creates for
 * the text `'0'` is an object.
 *
 * @throws ManglerError `'syntax'` for any other text, such as a `$ref` into another file.
 * @example
 * fromPointer('/paths/~1users/get'); // ['paths', '/users', 'get']
 * fromPointer('#/tags/0/first%20name'); // ['tags', '0', 'first name']
 */
export function fromPointer<const Pointer extends string>(pointer: Pointer): PointerKeys<Pointer>;
export function fromPointer(pointer: string): string[] {
  if (typeof pointer !== 'string') throw wrongKind('fromPointer: the pointer', 'a string', pointer);
  const start = pointer.startsWith('#') ? 1 : 0;
  const text = start ? decodeFragment(pointer) : pointer;
  if (text.length > start && text[start] !== '/') {
    throw syntaxError(pointer, start, 'A JSON Pointer starts with "/" or "#/"');
  }
  const fault = text.search(/~(?![01])/);
  if (fault >= 0) throw syntaxError(text, fault, 'In a JSON Pointer, "~" is written "~0"');
  return text
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
