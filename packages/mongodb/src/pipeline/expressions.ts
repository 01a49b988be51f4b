import { isArray } from '@mangler/core';
import { isMissing, parseExact, timeOf } from '@mangler/core/internal';
import type { Document } from 'mongodb';
import { isSendable, literal, ordersByBytes, topField } from './fields.js';
import type { Term } from './term.js';
import { hasType, isBetween, isBlank, isNull, isOfKind, when, type Kind } from './values.js';

type Operation = Extract<Term, { type: 'operation' }>;

/** Thrown for a formula that has no exact form in the database. */
export class Inexact extends Error {}

// prettier-ignore
const OPERATORS: Readonly<Record<string, string>> = {
  '+': '$add', '-': '$subtract', '*': '$multiply', '/': '$divide', '%': '$mod',
  '<': '$lt', '<=': '$lte', '>': '$gt', '>=': '$gte',
};

function refuse(what = 'a formula'): never {
  throw new Inexact(
    `The database cannot give the same meaning to ${what} in this step or a pick before it`,
  );
}

/** The kind of a term's values, unless that depends on the document. */
export function kindOf(term: Term): Kind | undefined {
  if (term.type === 'operation') {
    if (/^([-+*/%]|year)$/.test(term.name)) return 'number';
    return /^(yearMonth|date)$/.test(term.name) ? 'text' : 'boolean';
  }
  if (term.type !== 'value') return undefined;
  const { value } = term;
  if (typeof value === 'string') return isSendable(value) ? 'text' : undefined;
  if (typeof value === 'number') return Math.abs(value) < 2 ** 53 ? 'number' : undefined;
  if (typeof value === 'boolean') return 'boolean';
  return Number.isFinite(timeOf(value)) ? 'date' : undefined;
}

/** Text that spells a number, as a variable from a form does, as that number. */
function spelled(term: Term): Term {
  if (term.type !== 'value' || typeof term.value !== 'string') return term;
  const value = parseExact(term.value);
  return Number.isNaN(value) ? term : { type: 'value', value };
}

function using(vars: Document, body: unknown): Document {
  return { $let: { vars, in: body } };
}

/**
 * Writes terms as the server's expressions. None of them fails, whatever a document holds, and each
 * gives what its formula does unless one of the `doubts` is true of that document.
 */
export class Expressions {
  /** Whether any of them goes by the rules of a time zone. */
  usesZone = false;
  readonly #doubts = new Map<string, unknown>();

  constructor(
    private readonly timeZone: string,
    private readonly isCollated: boolean,
  ) {}

  get doubts(): unknown[] {
    return [...this.#doubts.values()];
  }

  doubt(test: unknown): void {
    this.#doubts.set(JSON.stringify(test), test);
  }

  /** The value of a term, with `null` for an absent one. A field may hold anything. */
  any(term: Term): unknown {
    if (term.type !== 'field') return this.of(term, kindOf(term) ?? refuse());
    return { $ifNull: [this.bare(term), null] };
  }

  /** As `any`, but an absent field is left absent, which spares the server some work. */
  bare(term: Term): unknown {
    if (term.type !== 'field') return this.any(term);
    const [top, ...inner] = term.path;
    if (top === undefined || !term.path.every(isSendable)) refuse();
    return inner.reduce((holder, name) => {
      this.doubt({ $not: [hasType(holder, 'object', 'null', 'missing')] });
      const input = using({ holder }, when(hasType('$$holder', 'object'), '$$holder', literal({})));
      return { $getField: { field: literal(name), input } };
    }, topField(top));
  }

  /** The value of a term, which is of this kind or `null`. Numbers are doubles, as they are here. */
  of(term: Term, kind: Kind, isZoned = false): unknown {
    if (kind === 'text' && this.isCollated) refuse('text under a collation');
    if (term.type === 'field') {
      const value = this.bare(term);
      const fits = isOfKind(value, kind, isZoned);
      this.doubt({ $not: [{ $or: [fits, isNull(this.any(term))] }] });
      if (kind !== 'number') return when(fits, value, null);
      return when(
        { $isNumber: value },
        { $convert: { input: value, to: 'double', onError: null } },
        null,
      );
    }
    if (kindOf(term) !== kind) refuse();
    if (term.type === 'operation') return this.#operation(term);
    const value = literal((term as { value: unknown }).value);
    return kind === 'number' ? { $toDouble: value } : value;
  }

  /** An expression that the server finds true where the term is truthy. */
  truth(term: Term): unknown {
    if (term.type === 'value') return Boolean(term.value);
    if (term.type === 'operation' && /^(&&|\|\|)$/.test(term.name)) {
      return { [term.name === '&&' ? '$and' : '$or']: term.operands.map((one) => this.truth(one)) };
    }
    const value = this.any(term);
    if (term.type !== 'field') return value;
    const isPlain = { $or: [hasType(value, 'null', 'bool', 'string'), isOfKind(value, 'number')] };
    this.doubt({ $not: [isPlain] });
    return when(hasType(value, 'string'), { $strLenBytes: { $toString: value } }, value);
  }

  #operation(term: Operation): unknown {
    const { name, operands } = term;
    const [left, right] = operands as [Term, Term];
    if (name === '!') return { $not: [this.truth(left)] };
    if (name === '&&' || name === '||') {
      // The first operand that settles it, which may be `null`, or else the last.
      const values = operands.map((operand) => this.of(operand, 'boolean'));
      const step =
        name === '&&' ? when('$$value', '$$this', '$$value') : when('$$value', true, '$$this');
      return { $reduce: { input: values, initialValue: name === '&&', in: step } };
    }
    if (/^(year|yearMonth|date)$/.test(name)) return this.#partOfDate(name, left);
    if (name === 'includes') return this.#includes(left, right);
    if (/^[=!]=/.test(name)) {
      const isEqual = this.#equal(left, right, name.length === 3);
      return name.startsWith('=') ? isEqual : { $not: [isEqual] };
    }
    if (/^[<>]=?$/.test(name)) return this.#ordering(name, spelled(left), spelled(right));
    if (operands.length === 1 && name === '-') {
      return this.#arithmetic('*', left, { type: 'value', value: -1 });
    }
    if (operands.length === 1 || !Object.hasOwn(OPERATORS, name)) refuse(`the operator ${name}`);
    if (name === '+') return this.#arithmetic(name, left, right);
    return this.#arithmetic(name, spelled(left), spelled(right));
  }

  #arithmetic(name: string, left: Term, right: Term): unknown {
    const [a, b] = [this.of(left, 'number'), this.of(right, 'number')];
    const divisor = using({ b }, when({ $eq: ['$$b', 0] }, null, '$$b'));
    // The server's sum starts from 0, and so is never -0, as a difference can be.
    const result =
      name === '+'
        ? { $subtract: [a, { $multiply: [b, -1] }] }
        : { [OPERATORS[name]!]: [a, /[/%]/.test(name) ? divisor : b] };
    return using({ result }, when(isBetween('$$result', -Infinity, Infinity), '$$result', null));
  }

  #ordering(name: string, left: Term, right: Term): unknown {
    const kind = kindOf(left) ?? kindOf(right) ?? 'number';
    const isSafe = (term: Term): boolean =>
      term.type !== 'value' || (ordersByBytes(String(term.value)) && !isMissing(term.value));
    if (kind === 'text' && !(isSafe(left) && isSafe(right))) refuse('an order of texts');
    const missing = ['$$a', '$$b'].flatMap((side) =>
      kind === 'text' ? [isNull(side), isBlank(side)] : [isNull(side)],
    );
    const vars = { a: this.of(left, kind), b: this.of(right, kind) };
    return using(vars, when({ $or: missing }, null, { [OPERATORS[name]!]: ['$$a', '$$b'] }));
  }

  #equal(one: Term, other: Term, isStrict: boolean): unknown {
    const [left, given] = one.type === 'value' ? [other, one] : [one, other];
    // The server's expressions do not tell `null` from an absent field, as `===` does.
    if (isStrict && given.type !== 'value') refuse();
    if (!isStrict && given.type === 'value' && (given.value ?? null) === null) {
      return isNull(this.any(left));
    }
    const right = isStrict ? given : spelled(given);
    const kind = kindOf(right) ?? kindOf(left) ?? 'number';
    if (kind === 'date') refuse();
    return { $eq: [this.of(left, kind), this.of(right, kind)] };
  }

  #includes(whole: Term, part: Term): unknown {
    if (whole.type === 'value' && isArray(whole.value)) {
      const items = [...whole.value];
      const kinds = new Set(items.map((value) => kindOf({ type: 'value', value })));
      const [kind] = items.length > 0 ? kinds : (['text'] as const);
      if (kinds.size > 1 || !kind || kind === 'date') refuse('a list');
      return { $in: [this.of(part, kind), literal(items)] };
    }
    if (whole.type !== 'field' || part.type !== 'value') refuse();
    const [value, text] = [this.any(whole), this.of(part, 'text')];
    const items = when({ $isArray: [value] }, value, [value]);
    const areTexts = { $map: { input: items, in: hasType('$$this', 'string') } };
    this.doubt({ $not: [{ $allElementsTrue: [areTexts] }] });
    const found = { $indexOfBytes: [when(hasType(value, 'string'), value, ''), text] };
    return when({ $isArray: [value] }, { $in: [text, items] }, { $gte: [found, 0] });
  }

  #partOfDate(name: string, term: Term): unknown {
    const isZoned = this.timeZone !== 'UTC';
    this.usesZone ||= isZoned;
    const moment = {
      date: this.of(term, 'date', isZoned),
      ...(isZoned && { timezone: literal(this.timeZone) }),
    };
    if (name === 'year') return { $toDouble: { $year: moment } };
    return { $dateToString: { ...moment, format: name === 'date' ? '%Y-%m-%d' : '%Y-%m' } };
  }
}
