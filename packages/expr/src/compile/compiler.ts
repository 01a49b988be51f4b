import { intern } from '@mangler/core/internal';
import { TAKES_CALLBACK } from '../builtins/array-methods.js';
import { mathMember } from '../builtins/globals.js';
import { placed, Fault, type Place } from '../runtime/fault.js';
import { readMember, toKey } from '../runtime/members.js';
import { chainOf, constantOf } from '../syntax/tree.js';
import type { Arrow, Item, Link, Node, NodeOf, Operand } from '../syntax/tree.js';
import { CALL_STEPS, type Analysis } from './analyze.js';
import type { Code } from './code.js';
import { compileList, compileObject, type CompiledItem } from './compile-literal.js';
import type { Language } from './language.js';

/** A longer chain, such as `a + b + c…`, is run in pieces, so that it cannot overflow the stack. */
const LINKS_PER_PIECE = 16;

/** Where in a lambda a node is compiled. */
interface Scope {
  readonly language: Language;
  readonly analysis: Analysis;
  /** The name of the lambda's first argument. */
  readonly self: string;
  /** The slot of each parameter that can be seen from here. */
  readonly slots: ReadonlyMap<string, number>;
  readonly newSlot: () => number;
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

function compileCallback(node: Node, scope: Scope): Code {
  const global = node.type === 'global' && scope.language.function(node);
  if (global) {
    return (_, { run }) =>
      (...args: unknown[]) => {
        run.charge(CALL_STEPS);
        return global(run, args);
      };
  }
  if (node.type !== 'arrow') return compileChain(node, scope);

  const own = node.parameters.map((name) => [name, scope.newSlot()] as const);
  const [count, first] = [own.length, own[0]?.[1] ?? 0];
  const body = compileChain(node.body, { ...scope, slots: new Map([...scope.slots, ...own]) });
  const steps = scope.analysis.costs.get(node)!;
  return (self, frame) =>
    (...args: unknown[]) => {
      frame.run.charge(steps);
      for (let index = 0; index < count; index++) frame.slots[first + index] = args[index];
      return body(self, frame);
    };
}

function compileItems(items: readonly Item[], scope: Scope, takesCallback = false): CompiledItem[] {
  return items.map(({ spread, key, value }, index) => {
    const name = constantOf(key);
    const isSimple = typeof name === 'string' && !(name in Object.prototype) && isNaN(+name);
    return {
      spread,
      name: isSimple ? intern(name) : undefined,
      key: key && compileChain(key, scope),
      value: (takesCallback && !index && !spread ? compileCallback : compileChain)(value, scope),
    };
  });
}

function compileName(node: NodeOf<'global'>, { language, self }: Scope): Code {
  const { name } = node;
  const value = mathMember(name);
  if (typeof value === 'number') return () => value;
  const field = self === '$' ? name.replace(/^\$(?=\p{L})/u, '') : name;
  let problem = `"${name}" is not known: write ${self}.${field} for a field, or '${name}' in quotes for text`;
  if (language.function(node)) problem = `${name} is a function: write ${name}(…)`;
  else if (name.includes('.')) problem = language.unknownFunction(name);
  else if (/^(true|false|null)$/i.test(name))
    problem = `Write ${name.toLowerCase()}, in small letters`;
  else if (name === '$') problem = `"$" is not known here: the record is called ${self}`;
  throw Fault.syntax(problem, node.place);
}

function compileRegex({ text, place }: NodeOf<'regex'>, { language }: Scope): Code {
  if (!language.allowRegex)
    throw Fault.syntax('A regular expression needs allowRegex', place).about({
      option: 'allowRegex',
    });
  const end = text.lastIndexOf('/');
  try {
    const pattern = new RegExp(text.slice(1, end), text.slice(end + 1));
    return () => new RegExp(pattern);
  } catch (error) {
    throw Fault.syntax((error as Error).message, place);
  }
}

function compileOperand(node: Operand, scope: Scope): Code {
  const { place } = node;
  const { language } = scope;
  const compilePart = (part: Node): Code => compileChain(part, scope);
  switch (node.type) {
    case 'constant': {
      const { value } = node;
      return () => value;
    }
    case 'parameter': {
      const slot = scope.slots.get(node.name)!;
      return slot ? (_, frame) => frame.slots[slot] : (self) => self;
    }
    case 'variable': {
      const { index } = node;
      return (_, frame) => frame.run.variables[index];
    }
    case 'this':
      return (_, frame) => frame.records;
    case 'global':
      return compileName(node, scope);
    case 'regex':
      return compileRegex(node, scope);
    case 'template':
      return withPlace(place, language.template(node, node.parts.map(compilePart)));
    case 'array':
    case 'object': {
      const items = compileItems(node.items, scope);
      const code = node.type === 'array' ? compileList(items) : compileObject(items);
      return items.some((item) => item.spread) ? withPlace(place, code) : code;
    }
    case 'call': {
      const global = language.function(node);
      if (!global) throw Fault.syntax(language.unknownFunction(node.name), place);
      const args = compileList(compileItems(node.items, scope));
      return withPlace(place, (self, frame) => global(frame.run, args(self, frame)));
    }
    case 'unary': {
      const operate = language.unary(node);
      const operand = compilePart(node.operand);
      return withPlace(place, (self, frame) => operate(frame.run, operand(self, frame)));
    }
    case 'conditional': {
      const value = compilePart(node.test);
      const test = language.condition?.(node.test, value) ?? value;
      const yes = compilePart(node.yes);
      const no = compilePart(node.no);
      return (self, frame) => (test(self, frame) ? yes(self, frame) : no(self, frame));
    }
    case 'arrow':
      throw Fault.syntax(
        'An arrow (=>) belongs in a method such as map or filter; if you meant "at least", write >=',
        place,
      );
  }
}

function compileLink(node: Link, left: Code, scope: Scope): Code {
  const { place } = node;
  const { language, analysis } = scope;
  if (node.type === 'binary') {
    const field = analysis.fields.get(node.left);
    const known = { field: field && intern(field), constant: constantOf(node.right) };
    return language.operator(node, left, compileChain(node.right, scope), known);
  }
  if (node.type === 'method') {
    const { name } = node;
    const method = language.method(node);
    const args = compileList(compileItems(node.items, scope, TAKES_CALLBACK.test(name)));
    return withPlace(place, (self, frame) => {
      const value = left(self, frame);
      if (value === null || value === undefined) return undefined;
      return method(frame.run, value, args(self, frame), name);
    });
  }
  const known = constantOf(node.key);
  if (typeof known !== 'string') {
    const key = compileChain(node.key, scope);
    return withPlace(place, (self, frame) =>
      readMember(frame.run, left(self, frame), toKey(frame.run, key(self, frame))),
    );
  }
  const name = intern(known);
  if (analysis.fields.has(node)) return language.field(name);
  return (self, frame) => readMember(frame.run, left(self, frame), name);
}

function compileChain(last: Node, scope: Scope): Code {
  const pieces: [slot: number, code: Code][] = [];
  let code: Code;
  chainOf(last).forEach((node, index) => {
    if (index > 0 && index % LINKS_PER_PIECE === 0) {
      const slot = scope.newSlot();
      pieces.push([slot, code]);
      code = (_, frame) => frame.slots[slot];
    }
    const own = (): Code =>
      'left' in node ? compileLink(node, code, scope) : compileOperand(node, scope);
    code = scope.language.intercept?.(node, own) ?? own();
    if (scope.analysis.fixedCalls.has(node)) code = once(code);
  });
  if (pieces.length === 0) return code!;
  return (self, frame) => {
    for (const [slot, piece] of pieces) frame.slots[slot] = piece(self, frame);
    return code(self, frame);
  };
}

/** Compiles a lambda's body to closures, and checks its names. Its parameters are the first slots. */
export function compileBody(lambda: Arrow, analysis: Analysis, language: Language): Code {
  const { parameters } = lambda;
  // The first slot stands for `self`, even in a lambda with no parameters.
  let slotsUsed = Math.max(1, parameters.length);
  return compileChain(lambda.body, {
    language,
    analysis,
    self: parameters[0] ?? 'x',
    slots: new Map(parameters.map((name, slot) => [name, slot])),
    newSlot: () => slotsUsed++,
  });
}
