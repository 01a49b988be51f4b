import { Fault, type Place } from '../runtime/fault.js';
import { tokenize, unclosedBracket, type LambdaSource, type Token } from './lexer.js';
import { checkBinary, hintFor, RESERVED } from './mistakes.js';
import type { Scanner } from './scanner.js';
import { unexpected } from './scanning.js';
import type { Arrow, Item, Node } from './tree.js';

const MAX_LENGTH = 10_000;
const MAX_NESTING = 100;

/** The binary operators, from the one that binds least. */
const PRECEDENCE = [
  ['??', '||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>=', 'in'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];

const CONSTANTS: Readonly<Record<string, unknown>> = {
  true: true,
  false: false,
  null: null,
  undefined,
  NaN,
  Infinity,
};

const NAMESPACE = /^(Math|Number|Array|Object|JSON|Date)$/;

/** The ways into the grammar. */
interface Grammar {
  lambda(selfSymbol: string): Arrow;
  /** Expressions in `$`, between parentheses. */
  arguments(): Node[];
}

function checkLength(length: number, place: Place): void {
  if (length > MAX_LENGTH) {
    throw new Fault('limit', `A lambda has at most ${MAX_LENGTH} characters`, place);
  }
}

/** Parses a lambda in any of its forms. One that names no parameters gets `selfSymbol`. */
export function parse(source: LambdaSource, selfSymbol: string): Arrow {
  checkLength(source.text.length, source.placeOf(MAX_LENGTH));
  return grammar(source, tokenize(source), false).lambda(selfSymbol);
}

/** Reads the arguments of a step as expressions in `$`, from its opening parenthesis on. */
export function parseArguments(
  scanner: Scanner,
  declare: (written: string, place: Place) => number,
): Node[] {
  const source: LambdaSource = {
    text: scanner.source,
    placeOf: (offset) => scanner.place(offset),
    declare: (written, offset) => declare(written, scanner.place(offset)),
  };
  const tokens = tokenize(source, scanner.at);
  scanner.moveTo(tokens.at(-1)!.offset);
  return grammar(source, tokens, true).arguments();
}

function grammar(source: LambdaSource, tokens: readonly Token[], isStep: boolean): Grammar {
  const { text, placeOf } = source;
  let at = 0;
  let depth = -1;
  let scope: readonly string[] = [];

  const peek = (): Token => tokens[at]!;
  const here = (): Place => placeOf(peek().offset);
  const constant = (value: unknown, place: Place): Node => ({ type: 'constant', value, place });

  function take(sign: string): boolean {
    const found = peek().text === sign;
    if (found) at++;
    return found;
  }

  function fail(expected: string, hint?: string): never {
    const { text: found, offset } = peek();
    const open = unclosedBracket(tokens);
    // Without its partner, a bracket takes in later lines and steps, which are not at fault.
    if (
      open &&
      open.offset < offset &&
      (isStep || text.slice(open.offset, offset).includes('\n'))
    ) {
      throw Fault.syntax(`This "${open.text}" is never closed`, placeOf(open.offset));
    }
    throw Fault.syntax(
      hint ?? hintFor(text, offset, found) ?? unexpected(expected, text, offset),
      here(),
    );
  }

  function expect(sign: string): void {
    if (!take(sign)) fail(`"${sign}"`);
  }

  function nested(read: () => Node): Node {
    if (++depth > MAX_NESTING) {
      throw new Fault('limit', `A lambda nests at most ${MAX_NESTING} deep`, here());
    }
    const node = read();
    depth--;
    return node;
  }

  /** Reads up to and including `=>`, if that is what comes. `a, b =>` may only start a lambda. */
  function readParameters(isTop: boolean): string[] | undefined {
    const start = at;
    const open = take('(');
    const names: Token[] = [];
    while (peek().kind === 'name') {
      names.push(tokens[at++]!);
      if (!((open || isTop) && take(','))) break;
    }
    if (!((open ? take(')') : names.length) && take('=>'))) {
      at = start;
      return undefined;
    }
    const parameters = names.map((name) => name.text);
    const bad = names.find(({ text }, i) => RESERVED.test(text) || parameters.indexOf(text) < i);
    if (bad) throw Fault.syntax(`Choose another name than "${bad.text}"`, placeOf(bad.offset));
    return parameters;
  }

  function readArrow(parameters: readonly string[], place: Place): Arrow {
    const outer = scope;
    scope = [...outer, ...parameters];
    const body = nested(readConditional);
    scope = outer;
    return { type: 'arrow', parameters, body, place };
  }

  function readExpression(): Node {
    const place = here();
    const parameters = readParameters(false);
    return parameters ? readArrow(parameters, place) : nested(readConditional);
  }

  function readConditional(): Node {
    const place = here();
    const test = readBinary(0);
    if (!take('?')) return test;
    const yes = readExpression();
    expect(':');
    return { type: 'conditional', test, yes, no: readExpression(), place };
  }

  function readBinary(least: number): Node {
    for (let left = readUnary(); ;) {
      const operator = peek().text;
      const level = PRECEDENCE.findIndex((operators) => operators.includes(operator));
      if (level < least) return left;
      const place = here();
      at++;
      const right = operator === '**' ? nested(() => readBinary(level)) : readBinary(level + 1);
      left = { type: 'binary', operator, left, right, place };
      checkBinary(left);
    }
  }

  function readUnary(): Node {
    const place = here();
    const operator = peek().text;
    if (!/^([-+!~]|typeof)$/.test(operator)) return readLinks(readOperand());
    at++;
    return { type: 'unary', operator, operand: nested(readUnary), place };
  }

  function readList(close: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!take(close)) {
      items.push(take('...') ? { spread: true, value: readExpression() } : readItem());
      if (peek().text === close || take(',')) continue;
      const startsEntry =
        close === '}' && /^(name|text)$/.test(peek().kind) && tokens[at + 1]!.text === ':';
      fail(
        `"," or "${close}"`,
        startsEntry ? `Write a comma before the entry ${peek().text}` : undefined,
      );
    }
    return items;
  }

  function readElement(): Item {
    return { spread: false, value: readExpression() };
  }

  function readEntry(): Item {
    const { kind, text: name } = peek();
    let key = constant(name, here());
    if (take('[')) {
      key = readExpression();
      expect(']');
    } else if (kind === 'name') {
      if (/^[,}]$/.test(tokens[at + 1]!.text) && !RESERVED.test(name)) {
        return { spread: false, key, value: readOperand() };
      }
      at++;
    } else if (/^(text|number|variable)$/.test(kind)) {
      key = readOperand();
    } else {
      fail('a name for the field');
    }
    expect(':');
    return { spread: false, key, value: readExpression() };
  }

  /** Reads members and calls. `?.` is the same as `.`, which also passes over a missing value. */
  function readLinks(left: Node): Node {
    for (;;) {
      const dotted = take('.');
      const optional = !dotted && take('?.');
      const place = here();
      let key: Node;
      if (!dotted && take('[')) {
        key = readExpression();
        expect(']');
      } else if (dotted || optional) {
        if (peek().kind === 'variable') key = readOperand();
        else if (peek().kind === 'name') key = constant(tokens[at++]!.text, place);
        else fail('a name');
      } else if (take('(')) {
        left = readCall(left, place);
        continue;
      } else {
        return left;
      }
      left =
        left.type === 'global' && NAMESPACE.test(left.name) && key.type === 'constant'
          ? { ...left, name: `${left.name}.${String(key.value)}` }
          : { type: 'member', left, key, optional, place };
    }
  }

  function readCall(callee: Node, place: Place): Node {
    const items = readList(')', readElement);
    if (callee.type === 'global') return { ...callee, type: 'call', items };
    if (callee.type !== 'member' || callee.key.type !== 'constant') {
      throw Fault.syntax('Only a function or method that is named outright can be called', place);
    }
    const name = String(callee.key.value);
    const { left, optional } = callee;
    return { type: 'method', left, name, items, optional, place: callee.place };
  }

  function readText(place: Place): Node {
    const parts: Node[] = [];
    for (;;) {
      const token = tokens[at++]!;
      for (const part of token.parts) {
        parts.push(
          typeof part === 'string'
            ? constant(part, place)
            : { type: 'variable', index: part, place },
        );
      }
      if (!token.text.endsWith('${')) break;
      parts.push(readExpression());
      if (peek().kind !== 'tail') fail('"}"');
    }
    return parts.length > 1 ? { type: 'template', parts, place } : parts[0]!;
  }

  function readName(name: string, place: Place): Node {
    if (scope.includes(name)) return { type: 'parameter', name, place };
    if (Object.hasOwn(CONSTANTS, name)) return constant(CONSTANTS[name], place);
    if (name === 'this') return { type: 'this', place };
    if (name === 'new') {
      if (!take('Date')) throw Fault.syntax('Only a Date can be made with "new"', place);
      const items = take('(') ? readList(')', readElement) : [];
      return { type: 'call', name: 'new Date', items, place };
    }
    if (RESERVED.test(name)) {
      throw Fault.syntax(`"${name}" cannot be used: a lambda is one expression`, place);
    }
    return { type: 'global', name, place };
  }

  function readOperand(): Node {
    const { kind, text, parts } = peek();
    const place = here();
    if (kind === 'text') return readText(place);
    if (take('[')) return { type: 'array', items: readList(']', readElement), place };
    if (take('{')) return { type: 'object', items: readList('}', readEntry), place };
    if (take('(')) {
      const inner = readExpression();
      expect(')');
      return { ...inner, grouped: true };
    }
    if (/^(sign|tail|end)$/.test(kind) || text === 'not') fail('a value');
    at++;
    if (kind === 'name') return readName(text, place);
    if (kind === 'number') return constant(Number(text.replaceAll('_', '')), place);
    if (kind === 'variable') return { type: 'variable', index: parts[0] as number, place };
    if (source.declare && text.includes('{{')) {
      throw Fault.syntax('A variable cannot be part of a regular expression', place);
    }
    return { type: 'regex', text, place };
  }

  return {
    lambda(selfSymbol) {
      const start = here();
      const lambda = readArrow(readParameters(true) ?? [selfSymbol], start);
      if (peek().kind !== 'end') fail('an operator');
      return lambda;
    },
    arguments() {
      scope = ['$'];
      expect('(');
      const items = readList(')', () => {
        const start = here();
        const item = readElement();
        checkLength(peek().offset - start.offset, start);
        return item;
      });
      return items.map(({ spread, value }) => {
        if (spread) throw Fault.syntax('"..." belongs inside { } or [ ]', value.place);
        return value;
      });
    },
  };
}
