import { isArray } from '@mangler/core';
import { isMissing, parseExact, timeOf } from '@mangler/core/internal';
import type { Document } from 'mongodb';
import { calculation, negated } from './arithmetic.js';
import { isSendable, literal, ordersByBytes, topField } from './fields.js';
import type { Term } from './term.js';
import { formOf, type Form } from './texts.js';
import { converted, hasType, isBlank, isNull, isOfKind, isShortDecimal } from './values.js';
import { matches, using, when, type Kind } from './values.js';

type Operation = Extract<Term, { type: 'operation' }>;

/** Thrown for a formula that has no exact form in the database. */
export class Inexact extends Error {}

const ORDERINGS: Readonly<Record<string, string>> = {
  '<': '$lt',
  '<=': '$lte',
  '>': '$gt',
  '>=': '$gte',
};

/** How text is compared where a report runs. */
export interface TextRules {
  /** Whether the server goes by the rules of a language. */
  readonly isCollated: boolean;
  /** Whether the server or the report orders by them. */
  readonly ordersByLanguage: boolean;
}

function refuse(what = 'a formula'): never {
  throw new Inexact(
    `The database cannot give the same meaning to ${what} in this step or a pick before it`,
  );
}

/** The kind of a term's values, unless that depends on the document. */
function kindOf(term: Term): Kind | undefined {
  if (term.type === 'operation') {
    if (term.name === '??') return kindOf(term.operands[1]!) ?? kindOf(term.operands[0]!);
    if (/^([-+*/%]|Number|year)$/.test(term.name)) return 'number';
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

/** The form of a term's texts, unless that depends on the document. */
export function formOfTerm(term: Term): Form | undefined {
  if (term.type === 'value') return formOf(String(term.value));
  if (term.type !== 'operation') return undefined;
  return term.name === 'date' ? 'day' : term.name === 'yearMonth' ? 'month' : undefined;
}

function fieldsOf(term: Term): string[] {
  if (term.type === 'field') return [JSON.stringify(term.path)];
  return term.type === 'operation' ? term.operands.flatMap(fieldsOf) : [];
}

function isEmptyValue(term: Term): boolean {
  return term.type === 'value' && isMissing(term.value);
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
    readonly rules: TextRules,
  ) {}

  get doubts(): unknown[] {
    return [...this.#doubts.values()];
  }

  doubt(test: unknown): void {
    this.#doubts.set(JSON.stringify(test), test);
  }

  /** Doubts where `+` or `-` loses one field's value to another that is empty, which may be an error. */
  doubtLosses(term: Term): void {
    if (term.type !== 'operation') return;
    for (const operand of term.operands) this.doubtLosses(operand);
    if (!/^[-+]$/.test(term.name) || term.operands.length < 2) return;
    if (new Set(fieldsOf(term)).size < 2) return;
    this.doubt({ $ne: term.operands.map((side) => isNull(this.of(side, 'number'))) });
  }

  /** The value of a term, with `null` for an absent one. A field may hold anything. */
  any(term: Term): unknown {
    if (term.type === 'field') return { $ifNull: [this.bare(term), null] };
    // `??` hands on the decimal itself, and not its number.
    if (term.type === 'operation' && term.name === '??') {
      for (const side of term.operands) this.doubt(hasType(this.any(side), 'decimal'));
    }
    return this.of(term, kindOf(term) ?? refuse());
  }

  /** As `any`, but an absent field is left absent, which spares the server some work. */
  bare(term: Term): unknown {
    if (term.type !== 'field') return this.any(term);
    const [top, ...inner] = term.path;
    if (top === undefined || !term.path.every(isSendable)) refuse();
    return inner.reduce((holder, name) => {
      this.doubt({ $not: [hasType(holder, 'object', 'null', 'missing')] });
      const input = using({ holder }, when(hasType('$$holder', 'object'), '$$holder', literal({})));
      // The driver makes a DBRef of such an object, whose fields have other names.
      this.doubt({ $getField: { field: literal('$ref'), input } });
      return { $getField: { field: literal(name), input } };
    }, topField(top));
  }

  /** The value of a term, which is of this kind or `null`. Numbers are doubles, as they are here. */
  of(term: Term, kind: Kind, isZoned = false): unknown {
    if (kind === 'text' && this.rules.isCollated) refuse('text under a collation');
    if (term.type === 'field') {
      const value = this.bare(term);
      const fits = isOfKind(value, kind, isZoned);
      const decimals = kind === 'number' ? [isShortDecimal(value)] : [];
      this.doubt({ $not: [{ $or: [fits, isNull(this.any(term)), ...decimals, isBlank(value)] }] });
      if (kind !== 'number') return when(fits, value, null);
      return when({ $isNumber: value }, converted(value, 'double'), null);
    }
    if (kindOf(term) !== kind) refuse();
    if (term.type === 'operation') return this.#operation(term, kind, isZoned);
    const value = literal((term as { value: unknown }).value);
    return kind === 'number' ? { $toDouble: value } : value;
  }

  /** Whether a term's value is missing. */
  isMissing(term: Term): Document {
    const value = this.any(term);
    // These may stand for a missing value, which `==` sees and `count` does not.
    const bytes = { $binarySize: when(hasType(value, 'binData'), value, null) };
    const isNaN = { $eq: [value, literal(NaN)] };
    this.doubt({
      $or: [
        hasType(value, 'symbol'),
        { $eq: [bytes, 0] },
        { $and: [isNaN, hasType(value, 'decimal')] },
        { $and: [hasType(value, 'date'), { $not: [isOfKind(value, 'date')] }] },
      ],
    });
    return { $or: [isNull(value), isNaN, isBlank(value)] };
  }

  /** An expression that the server finds true where the term holds as a condition. */
  truth(term: Term): unknown {
    if (term.type === 'operation' && /^(&&|\|\|)$/.test(term.name)) {
      return { [term.name === '&&' ? '$and' : '$or']: term.operands.map((one) => this.truth(one)) };
    }
    const value = this.any(term);
    if (/^(boolean|number)$/.test(kindOf(term) ?? '')) return value;
    const plain = [hasType(value, 'null', 'bool', 'string'), isOfKind(value, 'number')];
    this.doubt({ $or: [{ $not: [{ $or: plain }] }, matches(value, 'falsehood')] });
    return { $and: [value, { $not: [isBlank(value)] }] };
  }

  #operation(term: Operation, kind: Kind, isZoned: boolean): unknown {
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
    if (name === '??') {
      const [first, second] = operands.map((operand) => this.of(operand, kind, isZoned));
      return when(kind === 'text' ? this.isMissing(left) : isNull(first), second, first);
    }
    if (name === 'Number') return this.of(left, 'number');
    if (/^(year|yearMonth|date)$/.test(name)) return this.#partOfDate(name, left);
    if (name === 'includes') return this.#includes(left, right);
    if (/^[=!]=/.test(name)) {
      const isEqual = this.#equal(left, right, name.length === 3);
      return name.startsWith('=') ? isEqual : { $not: [isEqual] };
    }
    if (/^[<>]=?$/.test(name)) return this.#ordering(name, spelled(left), spelled(right));
    if (operands.length === 1 && name === '-') return negated(this.of(left, 'number'));
    if (operands.length === 1 || !/^[-+*/%]$/.test(name)) refuse(`the operator ${name}`);
    const [a, b] = operands.map((side) => this.of(name === '+' ? side : spelled(side), 'number'));
    const { value, doubt } = calculation(name, a, b);
    this.doubt(doubt);
    return value;
  }

  /** Sees to it that both sides are words, days or months, which have one spelling and one order. */
  #keepToOneForm(sides: readonly Term[]): void {
    const [form, ...others] = new Set(sides.flatMap((side) => formOfTerm(side) ?? []));
    if (others.length > 0 || (form !== 'word' && form !== 'day' && form !== 'month')) {
      refuse('a comparison of texts');
    }
    for (const side of sides.filter((one) => !formOfTerm(one))) {
      const text = this.of(side, 'text');
      this.doubt({ $not: [{ $or: [matches(text, form), isNull(text), isBlank(text)] }] });
    }
  }

  #ordering(name: string, left: Term, right: Term): unknown {
    const kind = kindOf(left) ?? kindOf(right) ?? 'number';
    const vars = { a: this.of(left, kind), b: this.of(right, kind) };
    const missing = [isNull('$$a'), isNull('$$b')];
    if (kind === 'text') {
      const isSafe = (side: Term): boolean =>
        formOfTerm(side) !== 'word' ||
        (!this.rules.ordersByLanguage && ordersByBytes((side as { value: string }).value));
      if (!isSafe(left) || !isSafe(right)) refuse('an order of texts');
      this.#keepToOneForm([left, right]);
      missing.push(isBlank('$$a'), isBlank('$$b'));
    }
    return using(vars, when({ $or: missing }, null, { [ORDERINGS[name]!]: ['$$a', '$$b'] }));
  }

  #equal(one: Term, other: Term, isStrict: boolean): unknown {
    const [left, given] = one.type === 'value' ? [other, one] : [one, other];
    // The server's expressions do not tell the missing values apart, as `===` does.
    if (isStrict && (given.type !== 'value' || isEmptyValue(given))) refuse();
    if (isEmptyValue(given)) return this.isMissing(left);
    const right = isStrict ? given : spelled(given);
    const kind = kindOf(right) ?? kindOf(left) ?? 'number';
    if (kind === 'date') refuse();
    const sides = [this.of(left, kind), this.of(right, kind)];
    if (kind !== 'text') return { $eq: sides };
    if (right.type !== 'value') {
      this.#keepToOneForm([left, right]);
      return { $or: [{ $eq: sides }, { $and: [this.isMissing(left), this.isMissing(right)] }] };
    }
    // Only a date has other spellings that are equal to it, and a year is one beside a date.
    const form = formOfTerm(right)!;
    const isDate = /^(day|month|date)$/.test(form) || /^[12]\d{3}$/.test(String(right.value));
    if (isDate) this.#keepToOneForm([left, right]);
    return { $eq: sides };
  }

  #includes(whole: Term, part: Term): unknown {
    if (whole.type === 'value' && isArray(whole.value)) {
      const items = [...whole.value];
      const kinds = new Set(items.map((value) => kindOf({ type: 'value', value })));
      const [kind] = items.length > 0 ? kinds : (['text'] as const);
      if (kinds.size > 1 || !kind || kind === 'date' || items.some(isMissing)) refuse('a list');
      return { $in: [this.of(part, kind), literal(items)] };
    }
    if (whole.type !== 'field' || part.type !== 'value' || isEmptyValue(part)) refuse();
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
