import {
  describe,
  parseDecimal,
  readAmount,
  readingsOfAmount,
  type Amount,
  type DecimalMark,
} from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';

/** The steps for reading a text under both decimal marks. */
export const AMOUNT_STEPS = 40;

/** Checks the second argument of `amount`. */
export function toMark(given: unknown): DecimalMark {
  if (given === '.' || given === ',') return given === '.' ? 'point' : 'comma';
  throw Fault.wrongKind('amount', '"." or "," as its decimal mark', given);
}

/** The amounts that text may spell, unless it is a plain number. */
export function amountsIn(text: string): Amount[] {
  return /\d/.test(text) && Number.isNaN(parseDecimal(text)) ? readingsOfAmount(text) : [];
}

/**
 * The call that reads an amount, with the decimal mark that the text shows, so that it also reads the
 * rest of the column. `spell` makes a formula of the mark's argument.
 */
export function callForAmount(text: string, spell: (mark: string) => string): string {
  const [first, second] = readingsOfAmount(text);
  const [point, comma] = [spell(', "."'), spell(', ","')];
  if (second) return `${point} if it is ${first!.value}, or ${comma} if it is ${second.value}`;
  if (!readAmount(text, 'point')) return comma;
  return /\d[.,]|[.,]\d/.test(text) ? point : spell('');
}

/** What to write for an amount that a ledger marks as a debit or a credit, whose sign only its reader knows. */
export function cureForSide(
  text: string,
  around: (inner: string) => string = String,
): string | undefined {
  if (!/\d\s*[CD]R\s*$/i.test(text.slice(-20))) return undefined;
  const signed = 'amount(String(…).toUpperCase().replace("DR", "").replace("CR", "-"), ".")';
  return `to count credits as negative, write ${around(signed)}`;
}

/** The one amount that text spells. Without a mark, there may be two, and that is refused. */
export function amountOf(text: string, mark: DecimalMark | undefined): Amount {
  const [first, second] = mark ? [readAmount(text, mark)] : readingsOfAmount(text);
  if (first && !second) return first;
  let problem =
    'is no amount, such as "$1,234.50", "(950.00)" or "8%": leave such records out with pick(…) first';
  const side = cureForSide(text);
  if (side) problem = `is a debit or a credit: ${side}`;
  else if (first) {
    problem = `could be two amounts: write ${callForAmount(text, (one) => `amount(…${one})`)}`;
  } else if (readingsOfAmount(text).length > 0) {
    problem = `has another decimal mark: write amount(…, "${mark === 'point' ? ',' : '.'}")`;
  }
  throw new Fault('argument', `${describe(text)} ${problem}`);
}
