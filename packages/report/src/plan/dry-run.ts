// What a plan tells before there is a run: with no records, no tables and no variables.
import { OPEN_SCHEMA } from '@mangler/core/internal';
import { Fault, placed } from '@mangler/expr/internal';
import type { ReportOptions } from '../options.js';
import { ReportRun } from '../report-run.js';
import { declaredShape } from '../schema/declared-shape.js';
import { Lookout } from '../schema/lookout.js';
import { NameChecks } from '../schema/name-checks.js';
import { schemaSeenAt, type RowSchema } from '../schema/row-schema.js';
import { STEPS } from '../steps/kinds.js';
import { siteAt } from '../steps/site.js';
import type { Reads, StepNode } from '../steps/step.js';
import { watchListedTables } from './listed-tables.js';
import type { Plan } from './plan.js';
import { projectionOf } from './projection.js';

/** Thrown for what only a run can tell. */
class NotYetKnown extends Error {}

function notYetKnown(): never {
  throw new NotYetKnown();
}

/** What some work gives, unless it needs a run, or more work than a check is worth. */
function ifKnown<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotYetKnown || (error instanceof Fault && error.code === 'limit')) return;
    throw error;
  }
}

/** A path as far as its names are written out. */
function withoutVariables(reads: Reads): Reads {
  const paths = reads.paths.map(({ root, steps }) => {
    const end = steps.findIndex(({ key }) => key?.type === 'variable');
    return { root, steps: end < 0 ? steps : steps.slice(0, end) };
  });
  return { ...reads, paths };
}

/** Goes through a plan as a run would before its first record. None of the host's code is called. */
export class DryRun extends ReportRun {
  readonly #source = new Lookout(this, 0, true);
  /** The schema of the rows after the steps so far. */
  schema: RowSchema;

  constructor(
    private readonly plan: Plan,
    options: ReportOptions,
  ) {
    const functions = Object.keys(options.functions ?? {}).map((name) => [name, notYetKnown]);
    super({
      ...options,
      functions: Object.fromEntries(functions) as Record<string, () => never>,
      maxSteps: undefined,
    });
    this.variables = Object.defineProperties(
      [],
      Object.fromEntries(plan.variables.map(({ index }) => [index, { get: notYetKnown }])),
    );
    this.schema = schemaSeenAt(this.#source, declaredShape(this.#source, options.fields));
  }

  override table(): readonly unknown[] {
    return [];
  }

  override listed(): never {
    return notYetKnown();
  }

  /** Goes past a step of which nothing is known but its name. */
  pass(name: string): void {
    if (Object.hasOwn(STEPS, name) && !STEPS[name]!.schema) return;
    this.schema = schemaSeenAt(new Lookout(this, 1));
  }

  /** Goes past the step at an index, and throws what is certain to be wrong with it. */
  check(at: number, Checks: typeof NameChecks = NameChecks): void {
    const node = this.plan.steps[at]!;
    const kind = STEPS[node.name]!;
    const [names, input] = [new Checks(this, this.#source), this.schema];
    const site = siteAt(this.plan.steps, at, {
      run: this,
      names,
      input,
      canSpill: () => false,
      operatorAt: notYetKnown,
    });
    this.pass(node.name);
    try {
      ifKnown(() => watchListedTables(node, site));
      ifKnown(() => names.watch(input.shape, this.#readsOf(node).paths));
      const schema = ifKnown(() => kind.schema?.(node, site) ?? input);
      if (schema) this.schema = schema;
      ifKnown(() => names.begin(OPEN_SCHEMA));
      if (schema) ifKnown(() => kind.start(node, site));
    } catch (error) {
      throw placed(error, node.place);
    }
  }

  /** The top-level names that any run may read, unless whole records are used. */
  namesRead(): string[] | undefined {
    const steps = this.plan.steps.map((node): Reads => {
      const { also = [], ...reads } = this.#readsOf(node);
      // A step looks at a field that it makes only so as not to overwrite it.
      return { ...reads, also: also.filter(([name]) => !reads.makes?.includes(name!)) };
    });
    const projection = ifKnown(() => projectionOf(steps, this)) ?? 'all';
    if (projection === 'all') return undefined;
    const { fields } = this.options;
    const names = [...new Set(projection.map(([name]) => name!))];
    return names.filter((name) => !fields || Object.hasOwn(fields, name));
  }

  #readsOf(node: StepNode): Reads {
    const reads = ifKnown(() => STEPS[node.name]!.reads(node, this));
    return reads ? withoutVariables(reads) : { paths: [], also: [[]] };
  }
}

/** Refuses the first name of a plan that the declared fields rule out. */
export function checkDeclaredNames(plan: Plan, options: ReportOptions): void {
  const run = new DryRun(plan, options);
  plan.steps.forEach((_, at) => run.check(at));
}
