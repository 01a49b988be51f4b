import { isArray } from '@mangler/core';
import { Fault, toFunction } from '@mangler/expr/internal';
import { explain, type Call } from '@mangler/script/internal';
import { holding, type Records, type Stage } from './engine/stage.js';
import type { Run } from '@mangler/expr/internal';
import { scriptLambdas } from './callable.js';
import type { HostMethod } from './host-methods.js';
import type { PipelineOptions } from './options.js';
import type { Prepared } from './script-arguments.js';
import type { Setting } from './steps/step.js';

/** As much of an `Aggregate` as a script needs. */
interface Holder {
  newFrom(records: Records): unknown;
  _records(): Records;
}

/** The class whose methods a script sees. */
export type AggregateClass = new (records: Records, options?: PipelineOptions) => Holder;

/** The host's side of one run: its methods, and the instances that they are called on. */
export class HostRun implements Setting {
  /** What the latest method of the host's returned. */
  returned: unknown;

  /** `base` is `Aggregate` itself, and `type` it or a subclass. */
  constructor(
    readonly options: PipelineOptions,
    private readonly type: AggregateClass,
    private readonly base: AggregateClass,
    /** The script's last step, which alone may return something other than records. */
    private readonly last: Call<Prepared> | undefined,
  ) {}

  /** An instance with these records, of the class that the latest method returned. */
  wrap(records: Records): unknown {
    const { returned, type, base, options } = this;
    return returned instanceof base ? returned.newFrom(records) : new type(records, options);
  }

  /** Starts a method. One that `followsMethod` is called on the very instance that that returned. */
  start(run: Run, call: Call<Prepared>, method: HostMethod, followsMethod: boolean): Stage {
    return holding((records) => {
      const args = call.args.map((arg) => {
        if (!arg.lambda) return arg.valueIn(run);
        const setting = { run, records, known: new Map() };
        const bound = toFunction(
          arg.lambda,
          () => setting,
          (error) => explain(error, call.name, 0, call.place),
        );
        scriptLambdas.set(bound, { lambda: arg.lambda, run });
        return bound;
      });
      const returned = method.apply(followsMethod ? this.returned : this.wrap(records), args);
      this.returned = returned;
      if (returned instanceof this.base) return returned._records();
      if (call !== this.last) throw Fault.wrongKind('The next step', 'records', returned);
      return isArray(returned) ? returned : [returned];
    });
  }
}
