import { constantOf, toText, type Node, type PathRead } from '@mangler/expr/internal';
import type { Records, Stage } from '@mangler/script/internal';
import { FieldWatch, type Keys } from '../notes/field-watch.js';
import type { ReportRun } from '../report-run.js';
import { KeyList } from './key-list.js';

/** Gives the columns that are known so far. */
export type Columns = () => readonly string[];

/** Where the value at some keys of a step's rows comes from. */
export type Origin =
  /** From these keys of the step's input, or of the records of a table. */
  | { readonly keys: Keys; readonly table?: Records }
  /** From nowhere: the rows have these names and no others. */
  | { readonly names: readonly string[] }
  /** The step makes it, whatever its input. */
  | 'known';

/** A step of a report at work. */
export interface ReportStage extends Stage {
  /** Asked before the run, if its columns are wanted. Without it they are gathered from its rows. */
  readonly wantColumns?: () => Columns;
  readonly originOf?: (keys: Keys) => Origin | undefined;
}

/** What a flow's records come out of. */
interface Start {
  readonly stage?: ReportStage;
  readonly input?: Flow;
  /** The columns that a source names itself. */
  readonly declared?: Columns;
}

/** The name or index that a literal or a variable stands for as a key. */
export function keyFrom(run: ReportRun, node: Node): string | number {
  const value = node.type === 'variable' ? run.variables[node.index] : constantOf(node);
  return typeof value === 'number' ? value : toText(run, value);
}

/** The records between two steps. It learns their columns and fields only as far as anyone asks. */
export class Flow {
  #probes: (readonly [FieldWatch, Keys])[] = [];
  #gathered: KeyList | undefined;
  #columns: Columns | undefined;

  constructor(
    private readonly run: ReportRun,
    private readonly start: Start = {},
  ) {}

  /** Whether a name is still looked for here. */
  get isWatching(): boolean {
    return this.#probes.length > 0;
  }

  wantColumns(): Columns {
    return (this.#columns ??= this.start.stage?.wantColumns?.() ?? this.#gather());
  }

  /** Looks out for each name on these paths. One that nothing has gets a note at the end. */
  watch(reads: readonly PathRead[]): void {
    const watched = new Set<Node>();
    for (const { steps } of reads) {
      this.run.charge(steps.length ** 2);
      const path = steps.map(({ key }) => key && keyFrom(this.run, key));
      steps.forEach(({ key, isOptional }, at) => {
        if (!key || watched.has(key)) return;
        watched.add(key);
        const keys = path.slice(0, at + 1);
        if (!isOptional) Flow.#follow(this, new FieldWatch(this.run, keys, key.place), keys);
      });
    }
  }

  see(records: Records): void {
    if (records.length === 0) return;
    if (this.#gathered && this.start.declared?.().length) this.#gathered = undefined;
    const gathered = this.#gathered;
    if (gathered) for (let at = 0; at < records.length; at++) gathered.addKeysOf(records[at]);
    this.look(records);
  }

  /** The way to each name that is still looked for here. */
  get sought(): Keys[] {
    return this.#probes.filter(([watch]) => !watch.isKnown).map(([, keys]) => keys);
  }

  /** Looks for those names, also in records that do not pass here. */
  look(records: Records): void {
    if (this.#probes.length === 0) return;
    for (const [watch, keys] of this.#probes) lookThrough(records, watch, keys);
    this.#probes = this.#probes.filter(([watch]) => !watch.isKnown);
  }

  #gather(): Columns {
    const { names } = (this.#gathered = new KeyList(this.run));
    return () => {
      const declared = this.start.declared?.();
      return declared?.length ? declared : names;
    };
  }

  /** A name is looked for before earlier steps too, since a `pick` may leave no record that has it. */
  static #follow(flow: Flow, watch: FieldWatch, keys: Keys): void {
    for (;;) {
      flow.run.charge(4 + keys.length);
      const { stage, input, declared } = flow.start;
      if (declared && keys.length === 1) watch.lookAtEnd(declared);
      const origin = stage?.originOf?.(keys);
      if (origin === 'known') return void (watch.isKnown = true);
      if (origin && 'names' in origin) return watch.lookAmong(origin.names);
      if (origin?.table) return lookThrough(origin.table, watch, origin.keys);
      // A step that only drops records shows nothing that its input does not.
      if (origin?.keys !== keys) flow.#probes.push([watch, keys]);
      if (!origin) return;
      [flow, keys] = [input!, origin.keys];
    }
  }
}

function lookThrough(records: Records, watch: FieldWatch, keys: Keys): void {
  for (let at = 0; at < records.length && !watch.isKnown; at++) watch.look(records[at], keys);
}
