// set-path.ts, for types.
import type {
  Declared,
  Field,
  IsLiteral,
  KindOf,
  NotAny,
  Opened,
  Overlay,
} from '@mangler/core/internal';
import type { Follow } from './path-value.js';
import type { Step, StepsOf } from './steps.js';

/** What is at a key before it is set. A key that the type does not have is taken to be missing. */
type Before<Value, Next extends Step> = Next[1] extends keyof Declared<Value>
  ? Declared<Value>[Next[1]]
  : unknown extends Follow<Value, [Next]>
    ? string extends keyof Value
      ? unknown
      : undefined
    : Follow<Value, [Next]>;

type SetIn<Value, Next extends Step, Rest, Item> = Value extends null | undefined
  ? Next[0] extends 'index'
    ? SetSteps<undefined, Rest, Item>[]
    : { [Name in Next[1]]: SetSteps<undefined, Rest, Item> }
  : Value extends readonly (infer Element)[]
    ? (NotAny<Element> | SetSteps<Element | undefined, Rest, Item>)[]
    : [KindOf<Value>, IsLiteral<Next[1]>] extends ['object', true]
      ? Overlay<Value, Field<Next[1], SetSteps<Before<Value, Next>, Rest, Item>>>
      : unknown;

/** A type that describes the result, and already has the place, keeps its name. */
type KeptIfTrue<Value, Steps, Changed> =
  unknown extends Follow<Value, Steps> ? Changed : [Changed] extends [Value] ? Value : Changed;

type SetSteps<Value, Steps, Item> = Steps extends []
  ? NotAny<Item>
  : unknown extends Value
    ? unknown
    : Steps extends [infer Next extends Step, ...infer Rest]
      ? Next extends ['each', string]
        ? unknown
        : KeptIfTrue<Value, Steps, SetIn<Value, Next, Rest, Item>>
      : unknown;

/** What `setPath` gives. */
export type WithPath<Value, Path, Item> = Opened<Value> | Item | StepsOf<Path> extends unknown
  ? SetSteps<Value, StepsOf<Path>, Item>
  : never;
