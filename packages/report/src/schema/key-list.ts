import { isArray } from '@mangler/core';
import { copyText, isReference } from '@mangler/core/internal';
import type { ReportRun } from '../report-run.js';

/** Names in the order first seen. */
export class KeyList {
  readonly names: string[] = [];
  /** Few are ever asked for, and the others gather nothing. */
  isWanted = false;
  /** The names that a source gives itself, which then stand in their place. It may give more later. */
  declared: () => readonly string[] = () => [];
  readonly #known = new Set<string>();

  constructor(private readonly run: ReportRun) {
    run.learnings.push({
      partial: () => this.names,
      merge: (later: readonly string[]) => later.forEach((name) => this.add(name)),
    });
  }

  add(name: string): void {
    this.run.charge(1 + (name.length >> 2));
    if (this.#known.has(name)) return;
    this.run.charge(30);
    this.names.push(copyText(name));
    this.#known.add(this.names.at(-1)!);
  }

  /** Adds the keys of a record, if it is an object. */
  addKeysOf(record: unknown): void {
    if (!isReference(record) || isArray(record) || ArrayBuffer.isView(record)) return;
    const { names } = this;
    let count = 0;
    for (const name in record) {
      // Most records have the same keys in the same order, and then need no lookup.
      if (name !== names[count++] && Object.hasOwn(record, name)) this.add(name);
    }
    this.run.charge(count > 128 ? count * 2 : 1 + (count >> 2));
  }
}
