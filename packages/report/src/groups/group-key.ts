import { isArray, isObject } from '@mangler/core';
import {
  canonicalKey,
  describe,
  eachSlot,
  isReference,
  setLength,
  standsFor,
  timeOf,
} from '@mangler/core/internal';
import { Fault, readMember, keysOf, toText, writeMember } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';

/** A container with more entries than this is read once for a batch, however many keys share it. */
const WORTH_REMEMBERING = 64;

/** Reads values as keys that are equal by content: `7`, `7n` and `"7"` are one, and missing is `null`. */
export class GroupKeys {
  /** Whether the latest key was missing, or had a missing part. */
  hasMissing = false;
  #entries = 0;
  #large: WeakMap<object, { copy: object; hasMissing: boolean }> | undefined;
  #batch = 0;

  constructor(private readonly run: ReportRun) {}

  read(value: unknown): unknown {
    this.hasMissing = false;
    if (typeof value === 'number' && value === value) return value;
    if (typeof value === 'string' && !this.run.isMissing(value)) return canonicalKey(value);
    return this.#read(value, undefined, 0);
  }

  #read(given: unknown, copies: Map<object, object> | undefined, depth: number): unknown {
    const value = typeof given === 'object' ? standsFor(given) : given;
    if (this.run.isMissing(value)) return ((this.hasMissing = true), null);
    if (!isReference(value)) {
      return canonicalKey(typeof value === 'bigint' ? toText(this.run, value) : value);
    }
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
    // Between batches, the host may change what they held.
    if (this.#batch !== run.batchesPassed)
      [this.#batch, this.#large] = [run.batchesPassed, undefined];
    const known = this.#large?.get(container);
    if (known) {
      this.hasMissing ||= known.hasMissing;
      return known.copy;
    }
    const [entriesBefore, missingBefore] = [this.#entries, this.hasMissing];
    this.hasMissing = false;
    run.chargeDepth(depth);
    run.chargeHoles(container);
    run.charge(8);
    const copy = isArray(container) ? [] : {};
    copies.set(container, copy);
    const add = (key: string | number): void => {
      run.charge(2);
      this.#entries++;
      const part = this.#read(readMember(run, container, key), copies, depth + 1);
      if (isArray(copy)) copy[key as number] = part ?? undefined;
      else if (part !== null) writeMember(run, copy, key, part);
    };
    if (isArray(container)) eachSlot(container, add);
    else for (const key of keysOf(run, container)) add(key);
    if (isArray(container)) setLength(copy as unknown[], container.length);
    if (this.#entries - entriesBefore > WORTH_REMEMBERING) {
      (this.#large ??= new WeakMap()).set(container, { copy, hasMissing: this.hasMissing });
    }
    this.hasMissing ||= missingBefore;
    return copy;
  }
}
