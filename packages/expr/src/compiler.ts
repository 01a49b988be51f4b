import { intern } from '@mangler/core/internal';
import { TAKES_CALLBACK } from './array-methods.js';
import { charge } from './budget.js';
import type { Code } from './code.js';
import { compileList, compileObject, type CompiledItem } from './compile-literal.js';
import { compileField, compileOperator } from './compile-operator.js';
import { joinTexts, toText } from './convert.js';
import { placed, syntaxFault, type Place } from './fault.js';
import { globalNamed, mathMember, unknownFunction, type Global } from './globals.js';
import { readMember, toKey } from './members.js';
import { methodNamed } from './methods.js';
import { UNARY } from './operators.js';
import type { LambdaOptions } from './options.js';
import type { Arrow, Item, Link, Node, Operand } from './tree.js';

/** The steps for a call, and for making an array or object, before what is in them. */
const CALL_STEPS = 6;
const LITERAL_STEPS = 6;

/** A longer chain, such as `a + b + c…`, is run in pieces, so that it cannot overflow the stack. */
const LINKS_PER_PIECE = 16;

/** A lambda's body, compiled. Its parameters are the first slots. */
export interface Body {
  readonly code: Code;
  /** The steps for one call, whichever branches it takes. Callbacks and large values cost more. */
  readonly cost: number;
  readonly usesThis: boolean;
  /** The names that it reads from its first argument. */
  readonly fields: readonly string[];
}

function withPlace(place: Place, code: Code): Code {
  return (self, frame) => {
    try {
      return code(self, frame);
    } catch (error) {
      throw placed(error, place);
    }
  };
}

function once(code: Code): Code {
  return (self, frame) => {
    const { known } = frame;
    if (!known.has(code)) known.set(code, code(self, frame));
    return known.get(code);
  };
}

/** The value of a node that is a literal, or the negation of a number. */
function constantOf(node: Node | undefined): unknown {
  if (node?.type === 'constant') return node.value;
  const operand = node?.type === 'unary' && node.operator === '-' && constantOf(node.operand);
  return typeof operand === 'number' ? -operand : undefined;
}

/** Compiles a parsed lambda to closures, and checks its names. */
export function compile(lambda: Arrow, { functions = {}, allowRegex }: LambdaOptions): Body {
  const fields: string[] = [];
  let scope = new Map(lambda.parameters.map((name, slot) => [name, slot]));
  // The first slot stands for `self`, even in a lambda with no parameters.
  let slots = Math.max(1, scope.size);
  let cost = 1;
  // What the chain being compiled depends on: `this`, and the outermost parameter.
  let usesThis = false;
  let lowestSlot = Infinity;

  function findGlobal(name: string, place: Place): Global {
    const global = globalNamed(name, functions);
    if (!global) throw syntaxFault(unknownFunction(name, functions), place);
    if (name === 'Math.random') lowestSlot = -1;
    return global;
  }

  function compileCallback(node: Node): Code {
    if (node.type === 'global' && globalNamed(node.name, functions)) {
      const global = findGlobal(node.name, node.place);
      return (_, { run }) =>
        (...args: unknown[]) => {
          charge(run, CALL_STEPS);
          return global(run, args);
        };
    }
    if (node.type !== 'arrow') return compileChain(node);

    const [outerScope, outerCost, first] = [scope, cost, slots];
    const count = node.parameters.length;
    scope = new Map(scope);
    for (const name of node.parameters) scope.set(name, slots++);
    cost = 1 + count;
    const body = compileChain(node.body);
    const steps = cost;
    [scope, cost] = [outerScope, outerCost];
    return (self, frame) =>
      (...args: unknown[]) => {
        charge(frame.run, steps);
        for (let index = 0; index < count; index++) frame.slots[first + index] = args[index];
        return body(self, frame);
      };
  }

  function compileItems(items: readonly Item[], takesCallback = false): CompiledItem[] {
    return items.map(({ spread, key, value }, index) => {
      const name = constantOf(key);
      const isSimple = typeof name === 'string' && !(name in Object.prototype) && isNaN(+name);
      if (key) cost += 2;
      return {
        spread,
        name: isSimple ? intern(name) : undefined,
        key: key && compileChain(key),
        value: takesCallback && !index && !spread ? compileCallback(value) : compileChain(value),
      };
    });
  }

  function compileName(name: string, place: Place): Code {
    const value = mathMember(name);
    if (typeof value === 'number') return () => value;
    const [self = 'x'] = lambda.parameters;
    const field = self === '$' ? name.replace(/^\$(?=\p{L})/u, '') : name;
    let problem = `"${name}" is not known: write ${self}.${field} for a field, or '${name}' in quotes for text`;
    if (globalNamed(name, functions)) problem = `${name} is a function: write ${name}(…)`;
    else if (name.includes('.')) problem = unknownFunction(name, functions);
    else if (name === '$') problem = `"$" is not known here: the record is called ${self}`;
    throw syntaxFault(problem, place);
  }

  function compileRegex(text: string, place: Place): Code {
    if (!allowRegex) throw syntaxFault('A regular expression needs allowRegex', place);
    const end = text.lastIndexOf('/');
    try {
      const pattern = new RegExp(text.slice(1, end), text.slice(end + 1));
      return () => new RegExp(pattern);
    } catch (error) {
      throw syntaxFault((error as Error).message, place);
    }
  }

  function compileOperand(node: Operand): Code {
    const { place } = node;
    switch (node.type) {
      case 'constant': {
        const { value } = node;
        if (typeof value === 'string') cost += value.length >> 3;
        return () => value;
      }
      case 'parameter': {
        const slot = scope.get(node.name)!;
        lowestSlot = Math.min(lowestSlot, slot);
        return slot ? (_, frame) => frame.slots[slot] : (self) => self;
      }
      case 'variable': {
        const { index } = node;
        return (_, frame) => frame.run.variables[index];
      }
      case 'this':
        usesThis = true;
        return (_, frame) => frame.records;
      case 'global':
        return compileName(node.name, place);
      case 'regex':
        return compileRegex(node.text, place);
      case 'template': {
        const parts = node.parts.map(compileChain);
        return withPlace(place, (self, frame) => {
          const { run } = frame;
          let text = '';
          for (const part of parts) {
            const value = part(self, frame);
            text = joinTexts(run, text, typeof value === 'string' ? value : toText(run, value));
          }
          return text;
        });
      }
      case 'array':
      case 'object': {
        cost += LITERAL_STEPS;
        const items = compileItems(node.items);
        const code = node.type === 'array' ? compileList(items) : compileObject(items);
        return items.some((item) => item.spread) ? withPlace(place, code) : code;
      }
      case 'call': {
        cost += CALL_STEPS;
        const global = findGlobal(node.name, place);
        const args = compileList(compileItems(node.items));
        return withPlace(place, (self, frame) => global(frame.run, args(self, frame)));
      }
      case 'unary': {
        const operate = UNARY[node.operator]!;
        const operand = compileChain(node.operand);
        return withPlace(place, (self, frame) => operate(frame.run, operand(self, frame)));
      }
      case 'conditional': {
        const test = compileChain(node.test);
        const yes = compileChain(node.yes);
        const no = compileChain(node.no);
        return (self, frame) => (test(self, frame) ? yes(self, frame) : no(self, frame));
      }
      case 'arrow':
        throw syntaxFault(
          'An arrow (=>) belongs in a method such as map or filter; if you meant "at least", write >=',
          place,
        );
    }
  }

  /** The name, where a node is `$.name`. */
  function fieldOf(node: Node): string | undefined {
    if (node.type !== 'member' || node.left.type !== 'parameter') return undefined;
    const name = constantOf(node.key);
    return typeof name === 'string' && scope.get(node.left.name) === 0 ? intern(name) : undefined;
  }

  function compileLink(node: Link, left: Code): Code {
    const { place } = node;
    if (node.type === 'binary') {
      const right = compileChain(node.right);
      const known = { field: fieldOf(node.left), constant: constantOf(node.right) };
      return compileOperator(node.operator, left, right, place, known);
    }
    if (node.type === 'method') {
      const { name } = node;
      cost += CALL_STEPS;
      const method = methodNamed(name, allowRegex === true, place);
      const args = compileList(compileItems(node.items, TAKES_CALLBACK.test(name)));
      return withPlace(place, (self, frame) => {
        const value = left(self, frame);
        if (value === null || value === undefined) return undefined;
        return method(frame.run, value, args(self, frame), name);
      });
    }
    const key = compileChain(node.key);
    const known = constantOf(node.key);
    if (typeof known !== 'string') {
      return withPlace(place, (self, frame) =>
        readMember(frame.run, left(self, frame), toKey(frame.run, key(self, frame))),
      );
    }
    const name = intern(known);
    if (fieldOf(node) !== undefined) {
      fields.push(name);
      return compileField(name);
    }
    return (self, frame) => readMember(frame.run, left(self, frame), name);
  }

  function compileChain(last: Node): Code {
    const [outerThis, outerLowest, firstInnerSlot] = [usesThis, lowestSlot, slots];
    usesThis = false;
    lowestSlot = Infinity;

    const chain = [last];
    for (let node = last; 'left' in node;) chain.push((node = node.left));
    const pieces: [slot: number, code: Code][] = [];
    let code: Code;
    chain.reverse().forEach((node, index) => {
      if (index > 0 && index % LINKS_PER_PIECE === 0) {
        const slot = slots++;
        pieces.push([slot, code]);
        code = (_, frame) => frame.slots[slot];
      }
      cost++;
      code = 'left' in node ? compileLink(node, code) : compileOperand(node);
      const isCall = node.type === 'call' || node.type === 'method';
      if (isCall && usesThis && lowestSlot >= firstInnerSlot) code = once(code);
    });

    usesThis ||= outerThis;
    lowestSlot = Math.min(lowestSlot, outerLowest);
    if (pieces.length === 0) return code!;
    return (self, frame) => {
      for (const [slot, piece] of pieces) frame.slots[slot] = piece(self, frame);
      return code(self, frame);
    };
  }

  const code = compileChain(lambda.body);
  return { code, cost: cost + lambda.parameters.length, usesThis, fields };
}
