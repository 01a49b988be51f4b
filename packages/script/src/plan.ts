import { describe } from '@mangler/core/internal';
import { Fault, placed, Scanner, suggest, type Place } from '@mangler/expr/internal';

const MAX_LENGTH = 100_000;

/** A step as it was written. */
export interface Call<Argument> {
  readonly name: string;
  readonly place: Place;
  readonly args: readonly Argument[];
}

/** How an editor has a script read on past its faults. `start` is the offset of a step that has one. */
export interface Recovery {
  readonly report: (error: unknown, start: number) => void;
  /** Where the next step starts, after one that could not be read. */
  readonly resume: (start: number) => number;
}

/** What a language tells the reader of scripts. */
export interface Syntax<Argument, Step> {
  /** A step to show to someone who wrote none. */
  readonly example: string;
  /** Reads a step's arguments, from its opening parenthesis to past its closing one. */
  readonly readArguments: (scanner: Scanner) => Argument[];
  /** Whether a step may come after one that ends the rows. */
  readonly mayFollowFinal?: (name: string) => boolean;
  /** For each step, the function that checks a call of it, given the steps before. */
  readonly steps: ReadonlyMap<string, (call: Call<Argument>, before: readonly Step[]) => Step>;
  /** What to write for a name that is no step, where the nearest name would not be the answer. */
  readonly adviceFor: (name: string) => string | undefined;
  readonly recovery?: Recovery | undefined;
}

function readCalls<Argument>(source: string, syntax: Syntax<Argument, unknown>): Call<Argument>[] {
  if (source.length > MAX_LENGTH) {
    const place = { source, offset: MAX_LENGTH };
    throw new Fault('limit', `A script has at most ${MAX_LENGTH} characters`, place);
  }
  const scanner = new Scanner(source);
  const calls: Call<Argument>[] = [];
  while (scanner.at < source.length) {
    if (scanner.take(/[;.]/y)) continue;
    const place = scanner.place();
    try {
      const name = scanner.take('name') ?? scanner.fail(`a step such as ${syntax.example}`);
      if (!scanner.peek(/\(/y)) scanner.fail(`"(" after ${name}`);
      calls.push({ name, place, args: syntax.readArguments(scanner) });
    } catch (error) {
      if (!syntax.recovery) throw error;
      syntax.recovery.report(error, place.offset);
      scanner.moveTo(syntax.recovery.resume(place.offset));
    }
  }
  return calls;
}

/** Splits a script into its calls, and has each step check its own. */
export function planScript<
  Argument,
  Step extends { readonly name: string; readonly isFinal?: boolean },
>(source: string, syntax: Syntax<Argument, Step>): Step[] {
  const planned: Step[] = [];
  for (const call of readCalls(source, syntax as Syntax<Argument, unknown>)) {
    const { name, place } = call;
    const last = planned.at(-1);
    try {
      if (last?.isFinal && !syntax.mayFollowFinal?.(name))
        throw Fault.syntax(`Nothing can follow ${last.name}()`, place);
      const plan = syntax.steps.get(name);
      if (!plan) {
        const advice = syntax.adviceFor(name) ?? suggest(name, [...syntax.steps.keys()]);
        throw Fault.syntax(`There is no step ${describe(name)}: ${advice}`, place);
      }
      planned.push(plan(call, planned));
    } catch (error) {
      if (!syntax.recovery) throw placed(error, place);
      syntax.recovery.report(placed(error, place), place.offset);
    }
  }
  return planned;
}
