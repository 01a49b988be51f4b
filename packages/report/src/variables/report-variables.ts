import { isEqual } from '@mangler/core/internal';
import { Fault, type Place } from '@mangler/expr/internal';
import { listVariables, valuesOf, Variables, type Declaration } from '@mangler/script/internal';
import type { ReportRun } from '../report-run.js';
import type { ReportVariable } from '../report-types.js';
import { converted, typedValue } from './convert-variable.js';
import { splitType, variableName, type VariableType } from './variable-type.js';

/** A variable of a report. It is plain data. */
export interface TypedDeclaration extends Declaration {
  readonly typed: VariableType | undefined;
}

/** A type with its default converted, as a value that was given would be. */
function checked(trial: ReportRun, type: VariableType, name: string, place: Place): VariableType {
  if (type.isToday && type.type !== 'date') {
    throw Fault.syntax(`today() is a date: write {{${name}:date=today()}}`, place);
  }
  if (type.default === undefined) return type;
  try {
    const value = converted(trial, type, type.default, `The default of ${name}`);
    return { ...type, default: value as string };
  } catch (error) {
    throw Fault.syntax((error as Fault).message, place);
  }
}

/** The variables of a report's script. One mention declares a type for all. */
export class ReportVariables {
  readonly #variables = new Variables();
  readonly #types = new Map<number, VariableType>();

  constructor(private readonly trial: ReportRun) {}

  /** Notes a variable as it is written, and returns its number. */
  declare(written: string, place: Place): number {
    const [untyped, given] = splitType(written, place);
    const index = this.#variables.declare(untyped, place);
    if (!given) return index;
    const name = variableName(written.slice(2));
    const type = checked(this.trial, given, name, place);
    if (!isEqual(this.#types.get(index) ?? type, type)) {
      const problem = `The variable ${name} is declared in two ways: declare it once, and write {{${name}}} elsewhere`;
      throw Fault.syntax(problem, place);
    }
    this.#types.set(index, type);
    return index;
  }

  get declarations(): TypedDeclaration[] {
    return this.#variables.declarations.map((one) => ({
      ...one,
      typed: this.#types.get(one.index),
    }));
  }
}

/** Each variable as a host sees it. */
export function describeVariables(declarations: readonly TypedDeclaration[]): ReportVariable[] {
  return listVariables(declarations).map((variable, at) => {
    const { typed } = declarations[at]!;
    if (!typed) return variable;
    const { isToday, choices, ...type } = typed;
    return {
      ...variable,
      ...type,
      ...(choices && { choices: [...choices] }),
      ...(isToday && { default: 'today()' }),
    };
  });
}

/** The value of each variable, by its number, from what the host gave for a run. */
export function readVariables(
  declarations: readonly TypedDeclaration[],
  given: unknown,
  run: ReportRun,
): unknown[] {
  return valuesOf(declarations, given, run, (value, { typed, name, label }) =>
    typed ? typedValue(run, typed, value, label || name) : value,
  );
}
