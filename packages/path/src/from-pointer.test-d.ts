import { expectTypeOf, it } from 'vitest';
import { fromPointer, getPath, toPointer } from './index.js';

declare const text: string;
declare const api: { paths: { '/users': { id: number } } };

it('gives the keys of a literal pointer', () => {
  expectTypeOf(fromPointer('')).toEqualTypeOf<[]>();
  expectTypeOf(fromPointer('/a~1b/~01')).toEqualTypeOf<['a/b', '~1']>();
  expectTypeOf(getPath(api, fromPointer('#/paths/~1users/id'))).toEqualTypeOf<number>();
});

it('gives a list of text for any other', () => {
  expectTypeOf(fromPointer(text)).toEqualTypeOf<string[]>();
  expectTypeOf(fromPointer(`/a/${text}`)).toEqualTypeOf<string[]>();
  expectTypeOf(fromPointer('#/a%20b')).toEqualTypeOf<string[]>();
  expectTypeOf(toPointer(['a', 0])).toEqualTypeOf<string>();
  // @ts-expect-error A pointer is text.
  fromPointer(['a']);
});
