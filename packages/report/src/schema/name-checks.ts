import { NameWatch, type NameKeys, type Schema } from '@mangler/core/internal';
import { readMember, type Node, type PathRead, type Place } from '@mangler/expr/internal';
import { keyFrom } from '../formulas/field.js';
import type { Learning, ReportRun } from '../report-run.js';
import type { Lookout } from './lookout.js';
import { shapeAt, type Shape } from './shape.js';
import { absentFromFile, readFromFieldless, unknownField } from './unknown-field.js';

/** A name in a script that may be a slip, until the records show otherwise. */
export interface Doubt {
  /** Whether it would be refused if the records ended now. */
  readonly isPending: () => boolean;
  /** How many steps a record must go through before it could settle it. There is none if none could. */
  readonly positions: () => readonly number[];
  /** Refuses it, or notes it. */
  readonly raise: () => void;
  /** Set if rows that were given meanwhile would leak something, so that it cannot wait for the end. */
  readonly leaks?: boolean;
}

type Sighting = Pick<NameWatch, 'isSeen' | 'holder' | 'names' | 'parent'>;

function learningOf(watch: NameWatch): Learning<Sighting> {
  return {
    partial() {
      const { isSeen, holder, names, parent } = watch;
      return { isSeen, holder: isSeen || holder, names, parent };
    },
    merge(later) {
      if ((watch.isSeen ||= later.isSeen) || watch.toSample <= 0) return;
      watch.holder ??= later.holder;
      watch.parent ??= later.parent;
      for (const name of later.names) watch.names.add(name);
    },
  };
}

/** The one check that the names which a run reads are there. */
export class NameChecks {
  #doubts: Doubt[] = [];
  /** Where the script reads each name that it wants of the source's own fields. */
  readonly #places = new Map<NameWatch, Place>();

  constructor(
    protected readonly run: ReportRun,
    private readonly source: Lookout,
  ) {}

  /** Checks each name on some paths from values of a shape, whatever branch reads it. */
  watch(start: Shape, reads: readonly PathRead[]): void {
    const watched = new Set<Node>();
    for (const { steps } of reads) {
      let shape = start;
      steps.forEach(({ key: node, isOptional }, at) => {
        const key = node && keyFrom(this.run, node);
        const holder = shape;
        shape = shapeAt(this.run, holder, key);
        if (!node || isOptional || watched.size === watched.add(node).size) return;
        const isMade = holder.fields.has(String(key)) || (holder.item && typeof key === 'number');
        if (!isMade && (!holder.hasAnyName || holder.butName === key))
          this.#watchName(String(key), holder, shape, at === 0, node.place);
      });
    }
  }

  add(doubt: Doubt): void {
    this.#doubts.push(doubt);
    this.run.notes.atEnd(() => doubt.isPending() && doubt.raise());
  }

  /** Takes what the source says of itself, and raises all that is certain before the first record. */
  begin({ fields, isClosed }: Schema): void {
    const absent = new Map(fields.map(({ name, absentFrom }) => [name, absentFrom]));
    for (const [watch, keys] of this.source.watches) {
      const file = keys.length === 1 ? absent.get(watch.name) : undefined;
      if (file === undefined) continue;
      this.run.notes.add(
        'unknown-field',
        this.#places.get(watch)!,
        absentFromFile(watch.name, file),
        watch.name,
      );
    }
    if (isClosed && fields.length > 0) this.source.close(fields.map(({ name }) => name));
    this.#doubts = this.#doubts.filter((doubt) => {
      if (doubt.positions().length > 0) return true;
      if (doubt.isPending()) doubt.raise();
      return false;
    });
  }

  /** Takes the columns that the source names at its end, though it may have had no record. */
  end(columns: readonly string[]): void {
    if (columns.length > 0) this.source.close(columns);
  }

  /** Raises what no row may be given before. */
  raiseLeaks(): void {
    for (const doubt of this.#doubts) if (doubt.leaks && doubt.isPending()) doubt.raise();
  }

  /** Leaves what is still in doubt unsaid, since the records that could settle it were not read. */
  giveUp(): void {
    this.run.notes.leaveUnjudged(['unknown-field']);
  }

  /** The most steps, up to `limit`, that records must go through to settle a doubt; else -1. */
  reach(limit: number): number {
    let most = -1;
    for (const doubt of this.#doubts) {
      if (!doubt.isPending()) continue;
      for (const position of doubt.positions())
        if (position <= limit) most = Math.max(most, position);
    }
    return most;
  }

  /** The way to each name that is still looked for in the source. */
  get sought(): NameKeys[] {
    return this.source.watches.map(([, keys]) => keys);
  }

  /** Takes as known the names that some of the source's records have, though they are not run. */
  witness(records: readonly unknown[]): void {
    for (const [watch, keys] of this.source.watches) {
      // Another watch looks, since these records may be too narrow to suggest a name from.
      const aside = new NameWatch(watch.name);
      for (const record of records) aside.look(record, keys);
      watch.isSeen ||= aside.isSeen;
    }
  }

  #watchName(name: string, holder: Shape, { origins }: Shape, isTop: boolean, place: Place): void {
    const { run } = this;
    run.charge(20);
    const misread = readFromFieldless(name, holder.declared);
    if (misread) return run.notes.add('unknown-field', place, misread, name);
    const watch = new NameWatch(name, {
      meter: run,
      read: (value, key) => readMember(run, value, key),
    });
    this.#places.set(watch, place);
    run.learnings.push(learningOf(watch));
    for (const { lookout, keys } of origins) lookout.watch(watch, keys);
    this.add({
      isPending: () => !watch.isSeen && (watch.holder !== undefined || origins.length === 0),
      positions: () =>
        origins.flatMap(({ lookout }) => (lookout.isWatchingFor(watch) ? lookout.position : [])),
      raise() {
        watch.lookAmong([...holder.fields.keys()]);
        const problem = unknownField(watch, isTop, place, holder.declared !== undefined);
        run.notes.add('unknown-field', place, problem, name);
      },
    });
  }
}
