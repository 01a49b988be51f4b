/**
 * A parameter that is checked as `Accepted`, while `Given` is inferred as what the caller wrote. The
 * last branch is never taken, but inference looks into it. A constraint on `Given` would let
 * misspelled options pass; here they are excess properties.
 */
export type Captured<Given, Accepted> = [Given] extends [unknown] ? Accepted : Given;

/**
 * As {@link Captured}, for options on which a callback's parameters depend. TypeScript infers nothing
 * from an object that holds an unannotated callback until that is typed, except through a mapped
 * type, which gives the other options and `unknown` for the callback.
 */
export type Sketched<Sketch, Accepted> = Captured<
  Sketch,
  Captured<{ [Name in keyof Sketch]: Sketch[Name] }, Accepted>
>;

/** What one option may be, with `Fallback` where it may be left out. */
export type OptionOf<Options, Name extends string, Fallback = undefined> = unknown extends Options
  ? unknown
  : Options extends unknown
    ? Name extends keyof Options
      ? OrElse<Options[Name], Fallback>
      : Fallback
    : never;

type OrElse<Value, Fallback> = unknown extends Value
  ? unknown
  : Value extends undefined
    ? Fallback
    : Value;

/** `true` or `false` for a switch that is known, and `boolean` for one that is not. */
export type SwitchOf<Options, Name extends string> = OptionOf<Options, Name, false> & boolean;

/** Whether an option is there; `boolean` if it may be. `unknown` is a {@link Sketched} callback. */
export type HasOption<Options, Name extends string> = unknown extends Options
  ? boolean
  : IsGiven<OptionOf<Options, Name>>;

type IsGiven<Value> = Value extends undefined ? false : true;
