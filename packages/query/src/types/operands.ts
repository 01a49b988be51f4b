type Ordered = number | bigint | string | boolean | Date | null | undefined;

/** The operators whose operand holds no condition, each with what it takes. */
export interface Operands<Value> {
  $eq: unknown;
  '===': unknown;
  $ne: unknown;
  '!==': unknown;
  '==': unknown;
  '!=': unknown;
  $gt: Ordered;
  '>': Ordered;
  $gte: Ordered;
  '>=': Ordered;
  $lt: Ordered;
  '<': Ordered;
  $lte: Ordered;
  '<=': Ordered;
  $in: readonly unknown[];
  $nin: readonly unknown[];
  $regex: RegExp | string;
  $options: string;
  $mod: readonly [divisor: number, remainder: number];
  $exists: boolean | 0 | 1;
  $where: (value: Value) => unknown;
}

/** Every operator. */
export type OperatorName =
  | keyof Operands<unknown>
  | '$all'
  | '$size'
  | '$elemMatch'
  | '$type'
  | '$and'
  | '$or'
  | '$nor'
  | '$not'
  | '$aggregate';

type TypeName =
  'string' | 'number' | 'bigint' | 'boolean' | 'bool' | 'null' | 'array' | 'object' | 'date';

/** A string that starts in lower case must name a type. Anything else is a sample or a class. */
export type TypeOperand<Given> = Given extends string
  ? Given extends Capitalize<Given>
    ? Given
    : string extends Given
      ? string
      : TypeName
  : unknown extends Given
    ? TypeName | NonNullable<unknown> | null | undefined
    : Given;
