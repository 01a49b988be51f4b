import { isBareName } from '../formulas/spell-field.js';
import { VOCABULARY, type Word } from '../language/vocabulary.js';
import type { ReportOptions } from '../options.js';
import type { Shape } from '../schema/shape.js';
import { holderIn, WANTED } from './fields-at.js';
import { endOfStep, followBrackets, piecesOf, type Piece } from './outline.js';

/** What may be written at a place in a script. */
export interface ReportCompletion {
  readonly label: string;
  readonly kind: 'step' | 'total' | 'window' | 'function' | 'field' | 'table';
  /** A line of help, or the type of a field. */
  readonly detail: string;
  /** For a step or function: a call of it. */
  readonly usage?: string;
  /** To take it, put `text` in place of the script from `from` to before `to`. */
  readonly edit: { readonly from: number; readonly to: number; readonly text: string };
}

/** Where an offset lies in a script. */
interface Spot {
  readonly script: string;
  readonly offset: number;
  /** Where its step starts. */
  readonly start: number;
  /** The step's pieces up to the offset, and the brackets that they leave open. */
  readonly pieces: readonly Piece[];
  readonly open: readonly string[];
}

const WORD_BEFORE = /[\p{ID_Continue}$]*$/u;
const WORD_AFTER = /^[\p{ID_Continue}$]*/u;
/** `$` and the way from it, up to the dot or bracket before a name. */
const PATH = /\$(?:\??\.[\p{ID_Continue}$]+|(?:\?\.)?\[(?:"[^"]*"|'[^']*'|\d+)\])*(?:\??\.)?\[?$/u;
/** No more of a script than this is searched for what leads up to a place. */
const NEAR = 300;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

function spotAt(script: string, offset: number): Spot {
  const before = script.slice(0, offset);
  let start = 0;
  for (let end; (end = endOfStep(before, start)) < offset;) start = end;
  const [pieces, open] = [[...piecesOf(before, start)], [] as string[]];
  for (const piece of pieces) followBrackets(open, piece);
  return { script, offset, start, pieces, open };
}

function startsWith(label: string, typed: string): boolean {
  return label.toLowerCase().startsWith(typed.toLowerCase());
}

function typeOf({ declared, item, fields, made }: Shape): string {
  if (typeof declared === 'string') return declared;
  if (item) return 'list';
  return fields.size > 0 ? 'object' : made?.hasTotal ? 'total' : '';
}

/** The fields whose name may stand from `from` to before `to`. `name` is how one is written there. */
function fieldsFor(
  { script, start, open }: Spot,
  [from, to]: readonly [number, number],
  name: string,
  options: ReportOptions,
): [string, Shape][] {
  const head = script.slice(0, from) + name;
  const path = PATH.exec(script.slice(Math.max(start, from - NEAR), from))?.[0];
  const closers = open.map((bracket) => CLOSERS[bracket]).reverse();
  // The step as it is written; else ended here; else only its path, in a step that takes any.
  const holder =
    holderIn(head + script.slice(to), options) ??
    holderIn(head + closers.join(''), options) ??
    (path &&
      holderIn(
        `${script.slice(0, start)}\npick(${path}${name}${path.endsWith('[') ? ']' : ''})`,
        options,
      ));
  return holder ? [...holder.fields] : [];
}

/** The fields after a dot. One that cannot follow a dot brings its brackets. */
function afterDot(
  spot: Spot,
  from: number,
  to: number,
  options: ReportOptions,
): ReportCompletion[] {
  const dot = spot.script[from - 2] === '?' ? 0 : 1;
  return fieldsFor(spot, [from, to], WANTED, options).map(([label, shape]) => {
    const edit = isBareName(label)
      ? { from, to, text: label }
      : { from: from - dot, to, text: `[${JSON.stringify(label)}]` };
    return { label, kind: 'field', detail: typeOf(shape), edit };
  });
}

/** What may stand in the quotes that a spot lies in: a field after a bracket, or a table. */
function inQuotes(spot: Spot, quoted: Piece, options: ReportOptions): ReportCompletion[] {
  const { script, offset, pieces } = spot;
  const [whole] = piecesOf(script, quoted.from);
  const { from } = quoted;
  const to = whole!.text.length > 1 && whole!.text.endsWith(quoted.text[0]!) ? whole!.to : offset;
  const edit = (label: string, after = ''): ReportCompletion['edit'] => ({
    from,
    to,
    text: JSON.stringify(label) + after,
  });
  if (pieces.at(-2)?.text === '[') {
    const closer = script[to] === ']' ? '' : ']';
    return fieldsFor(spot, [from, to], `"${WANTED}"`, options).map(([label, shape]) => ({
      label,
      kind: 'field',
      detail: typeOf(shape),
      edit: edit(label, closer),
    }));
  }
  const call = `${pieces.at(-3)?.text}${pieces.at(-2)?.text}"table"`;
  if (!VOCABULARY.some(({ usage }) => usage.startsWith(call))) return [];
  const tables = Object.keys({ ...options.tableFields, ...options.tables });
  return tables.map((label) => ({ label, kind: 'table', detail: 'table', edit: edit(label) }));
}

function wordsFor(
  { script, open }: Spot,
  from: number,
  to: number,
  options: ReportOptions,
): ReportCompletion[] {
  const hosts = Object.keys(options.functions ?? {}).map((name): Word => ({
    name,
    kind: 'function',
    usage: `${name}(…)`,
    help: 'A function of this application',
  }));
  return [
    ...VOCABULARY.filter(
      ({ kind, name }) => kind === 'step' || !hosts.some((own) => own.name === name),
    ),
    ...hosts,
  ]
    .filter(({ kind }) => (kind === 'step') === (open.length === 0))
    .map(({ name, kind, usage, help }) => {
      const call = script[to] === '(' ? '' : usage.endsWith('()') ? '()' : '(';
      return { label: name, kind, detail: help, usage, edit: { from, to, text: name + call } };
    });
}

/** What may be written at an offset, and starts with what is typed there. */
export function completionsAt(
  script: string,
  offset: number,
  options: ReportOptions,
): ReportCompletion[] {
  const spot = spotAt(script, offset);
  const last = spot.pieces.at(-1);
  const touching = last?.to === offset ? last.text : '';
  const fitting = (typed: string, all: ReportCompletion[]): ReportCompletion[] =>
    all.filter(({ label }) => startsWith(label, typed));
  if (/^["']/.test(touching)) {
    const isClosed = touching.length > 1 && touching.endsWith(touching[0]!);
    return isClosed ? [] : fitting(touching.slice(1), inQuotes(spot, last!, options));
  }
  if (/^(\/[/*]|\{\{|\d)/.test(touching)) return [];
  if (touching.startsWith('`') && !/\$\{[^}]*$/.test(touching.slice(-NEAR))) return [];

  const before = script.slice(Math.max(0, offset - NEAR), offset);
  const word = WORD_BEFORE.exec(before)![0];
  const from = offset - word.length;
  const to = offset + WORD_AFTER.exec(script.slice(offset))![0].length;
  const lead = before.slice(0, before.length - word.length);
  if (spot.open.length === 0 || !/(?<!\.\.)\.$/.test(lead)) {
    return fitting(word, wordsFor(spot, from, to, options));
  }
  const space = /(?<![\w$.])[A-Z]\w*\.$/.exec(lead)?.[0];
  return space
    ? fitting(space + word, wordsFor(spot, from - space.length, to, options))
    : fitting(word, afterDot(spot, from, to, options));
}
