import { isArray, isObject } from '@mangler/core';
import { describe, eachSlot, isReference, standsFor, timeOf } from '@mangler/core/internal';
import { Fault, hideFunction, keysOf, writeMember } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';

/** Reads values as keys that are equal by content: a BigInt is its number, and missing is `null`. */
export class GroupKeys {
  /** Whether the latest key was missing, or had a missing part. */
  hasMissing = false;

  constructor(private readonly run: ReportRun) {}

  read(value: unknown): unknown {
    this.hasMissing = false;
    return this.#read(value, undefined, 0);
  }

  #read(given: unknown, copies: Map<object, object> | undefined, depth: number): unknown {
    const value = typeof given === 'object' ? standsFor(given) : hideFunction(given);
    if (this.run.isMissing(value)) return ((this.hasMissing = true), null);
    if (typeof value === 'bigint') {
      this.run.charge(20);
      const number = Number(value);
      return Number.isFinite(number) && BigInt(number) === value ? number : value;
    }
    if (!isReference(value)) return value;
    if (isArray(value) || isObject(value)) {
      return copies?.get(value) ?? this.#copy(value, copies ?? new Map<object, object>(), depth);
    }
    const time = timeOf(value);
    if (time !== undefined) return Number.isNaN(time) ? this.#read(null, copies, depth) : value;
    const problem = `Cannot tell whether ${describe(value)} equals another: use one of its fields, or register a "value" handler for its class`;
    throw new Fault('argument', problem);
  }

  /** Missing entries are left out, so that they equal absent ones. */
  #copy(container: object, copies: Map<object, object>, depth: number): object {
    const { run } = this;
    run.chargeDepth(depth);
    run.charge(8);
    const copy = isArray(container) ? [] : {};
    copies.set(container, copy);
    const add = (key: string | number, item: unknown): void => {
      run.charge(2);
      const part = this.#read(item, copies, depth + 1);
      if (isArray(copy)) copy[key as number] = part ?? undefined;
      else if (part !== null) writeMember(run, copy, key, part);
    };
    if (isArray(container)) eachSlot(container, add);
    else for (const key of keysOf(run, container)) add(key, Reflect.get(container, key));
    return copy;
  }
}
