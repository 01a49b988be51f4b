import { getOwn } from '@mangler/core/internal';
import { placed, Fault } from '@mangler/expr/internal';
import { planScript, type Call, type Variables } from '@mangler/script/internal';
import type { PlannedStep } from './engine/execution.js';
import { fromCompiled, onlyReads } from './callable.js';
import type { HostMethod } from './host-methods.js';
import type { HostRun } from './host-run.js';
import type { PipelineOptions } from './options.js';
import { prepareArgument, type Prepared } from './script-arguments.js';
import { readArguments, type Argument } from './script-parser.js';
import { DATA, RESULT, type Step } from './steps/step.js';
import { STEPS } from './steps/table.js';

/** One of our steps or one of the host's methods, with its arguments checked. */
export interface PipelineStep extends PlannedStep<HostRun>, Call<Prepared> {
  readonly isMethod: boolean;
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

/** Checks a script, compiles its lambdas, and declares its variables. */
export function planPipeline(
  script: string,
  methods: ReadonlyMap<string, HostMethod>,
  variables: Variables,
  options: PipelineOptions,
): PipelineStep[] {
  function prepareAll(
    { name, args }: Call<Argument>,
    step?: Step,
    method?: HostMethod,
  ): Prepared[] {
    // A method that stands in for one of ours takes the same arguments, unless it says otherwise.
    const parameters = method?.lambdas ? undefined : step?.parameters;
    const extra = parameters && args[parameters.length];
    if (extra) {
      const most = ['no arguments', 'one argument', 'two arguments'][parameters.length]!;
      throw Fault.syntax(`${name} takes ${most}`, extra.place);
    }
    const absent = parameters?.[args.length];
    if (absent?.required) absent.checkValue(undefined);

    return args.map((argument, index) => {
      const parameter = parameters?.[index] ?? (method?.lambdas?.includes(index) ? RESULT : DATA);
      if (parameters && parameter.lambda && !argument.text) return { valueIn: () => undefined };
      try {
        return prepareArgument(argument, parameter, variables, options);
      } catch (error) {
        throw placed(error, argument.place);
      }
    });
  }

  function planCall(call: Call<Argument>, before: readonly PipelineStep[]): PipelineStep {
    const step = getOwn(STEPS, call.name) as Step | undefined;
    const method = methods.get(call.name);
    const args = prepareAll(call, step, method);
    const previous = before.at(-1);
    const planned: PipelineStep = {
      ...call,
      args,
      isMethod: method !== undefined,
      isFinal: step?.isFinal,
      built:
        previous?.built ||
        step?.builds ||
        args.some((arg) => arg.lambda && arg.isHandedOn && !onlyReads(arg.lambda)),
      start(context) {
        const { run, setting } = context;
        if (method) return setting.start(run, planned, method, previous?.isMethod === true);
        const values = args.map((arg) =>
          arg.lambda ? fromCompiled(arg.lambda) : arg.valueIn(run),
        );
        return step!.start(context, ...(values as never[]));
      },
    };
    return planned;
  }

  return planScript(script, {
    example: 'pick("…")',
    readArguments,
    steps: new Map([...Object.keys(STEPS), ...methods.keys()].map((name) => [name, planCall])),
    adviceFor: (name) =>
      Object.hasOwn(OTHER_NAMES, name) ? `write ${OTHER_NAMES[name]}` : undefined,
  });
}
