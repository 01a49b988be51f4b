/** Every value that is not an object. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Every function and class. */
export type Callable =
  ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

/** Everything, as a union. Unlike `unknown`, it does not swallow the other members of a union. */
export type Anything = NonNullable<unknown> | null | undefined;

/**
 * How a type is read, as `isArray` and `isObject` decide at run time. What an `'iterable'` gives
 * depends on the registry, and an `'opaque'` type such as `object` says nothing of its keys. An
 * instance of the caller's own class cannot be told from a plain object.
 */
export type KindOf<Value> = unknown extends Value
  ? 'opaque'
  : Value extends Primitive | void
    ? 'leaf'
    : Value extends readonly unknown[]
      ? 'array'
      : Value extends Iterable<unknown>
        ? 'iterable'
        : Value extends Callable | Date | RegExp | { readonly [Symbol.toStringTag]: string }
          ? 'leaf'
          : [keyof Value] extends [never]
            ? 'opaque'
            : 'object';

/** `unknown` in place of `any`. */
export type NotAny<Value> = unknown extends Value ? unknown : Value;

/** Everything. As a constraint, it keeps literals from being widened, at any depth. */
export type AsWritten =
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- `[]` asks for tuples.
  Anything | void | '' | 0 | 0n | boolean | [] | AsWritten[] | { [key: string]: AsWritten };

/** Whether a key is spelled out, as `'a'` is and `string` and `` `a${string}` `` are not. */
export type IsLiteral<Key extends PropertyKey> =
  Record<never, never> extends Record<Key, 1> ? false : true;

/** Whether a type has several members. */
export type IsUnion<Value, Whole = Value> = Value extends unknown
  ? [Whole] extends [Value]
    ? false
    : true
  : never;

/** Whether two types are identical, which is more than each being assignable to the other. */
export type IsSame<A, B> =
  (<Probe>() => Probe extends A ? 1 : 2) extends <Probe>() => Probe extends B ? 1 : 2
    ? true
    : false;

/** What a type guard leaves of a type. Any other test leaves all of it. */
export type Narrowed<Value, Test> = unknown extends Test
  ? Value
  : Test extends ((value: Value) => value is infer Guarded extends Value)
    ? Guarded
    : Value;
