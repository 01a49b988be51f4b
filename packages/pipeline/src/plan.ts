import { describe } from '@mangler/core/internal';
import { placed, suggest, syntaxFault, type Place } from '@mangler/expr/internal';
import { onlyReads } from './callable.js';
import type { HostMethod } from './host-methods.js';
import type { PipelineOptions } from './options.js';
import { prepareArgument, type Prepared } from './script-arguments.js';
import { parseScript, type Call } from './script-parser.js';
import { checkValue, isLambdaRole, STEPS, type Role } from './steps/table.js';
import type { Declarations } from './variables.js';

export interface PlannedStep {
  readonly name: string;
  readonly place: Place;
  readonly args: readonly Prepared[];
  /** Set for a method of the host's. */
  readonly method: HostMethod | undefined;
  /** Whether the records that it gives may have been built by the script. */
  readonly built: boolean;
}

/** A script, checked. It holds nothing of any run. */
export interface Plan {
  readonly steps: readonly PlannedStep[];
  readonly declarations: Declarations;
}

/** What other query languages call our steps. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  filter: 'pick',
  where: 'pick',
  map: 'select',
  orderBy: 'sort',
  limit: 'mid',
  slice: 'mid',
  groupBy: 'mapReduce',
};

function unknownStep({ name, place }: Call, known: string[]): Error {
  const hint = suggest(name, known, OTHER_NAMES);
  return syntaxFault(`There is no step ${describe(name)}: ${hint}`, place);
}

/** Checks a script, and compiles its lambdas. */
export function planScript(
  script: string,
  methods: Map<string, HostMethod>,
  options: PipelineOptions,
): Plan {
  const declarations: Declarations = new Map();
  let built = false;

  function planCall(call: Call): PlannedStep {
    const { name, place } = call;
    const method = methods.get(name);
    const step = Object.hasOwn(STEPS, name) ? STEPS[name] : undefined;
    if (!step && !method) throw unknownStep(call, [...Object.keys(STEPS), ...methods.keys()]);

    // A method that stands in for one of ours takes the same arguments, unless it says otherwise.
    const roles = method?.lambdas ? undefined : step?.roles;
    const extra = roles && call.args[roles.length];
    if (extra) {
      const most = ['no arguments', 'one argument', 'two arguments'][roles.length]!;
      throw syntaxFault(`${name} takes ${most}`, extra.place);
    }
    if (roles?.[0] === 'field' && call.args.length === 0) checkValue('field', undefined);

    const args = call.args.map((argument, index): Prepared => {
      const role: Role = roles?.[index] ?? (method?.lambdas?.includes(index) ? 'result' : 'data');
      if (roles && isLambdaRole(role) && !argument.text) return { valueIn: () => undefined };
      try {
        return prepareArgument(argument, role, declarations, options);
      } catch (error) {
        throw placed(error, argument.place);
      }
    });
    built ||=
      step?.builds === true ||
      args.some((arg) => arg.lambda && /result|reducer/.test(arg.role) && !onlyReads(arg.lambda));
    return { name, place, args, method, built };
  }

  const steps = parseScript(script).map((call, index, calls) => {
    const before = calls[index - 1]?.name;
    if (before === 'toArray' || before === 'count') {
      throw syntaxFault(`Nothing can follow ${before}()`, call.place);
    }
    try {
      return planCall(call);
    } catch (error) {
      throw placed(error, call.place);
    }
  });
  return { steps, declarations };
}
