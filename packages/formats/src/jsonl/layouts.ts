import { unescape } from './tokens.js';
import type { Wanted } from './wanted.js';

/** An object with more keys than this is taken for a map, whose further keys are not learnt. */
const MAX_LEADS = 600;
/** With this many layouts and leads in all, every object is. */
export const MAX_LEARNT = 20_000;

/**
 * The fixed text that leads to a member's value, such as `{"id":` or `, "name": `, and the leads that
 * have come after that value. Most lines follow these links from start to end.
 */
export class Lead {
  next: Lead;
  /** What `next` was before it last changed. */
  other: Lead;
  readonly length: number;
  // The text as numbers, of which the last overlaps the one before it. From eight bytes on they are
  // doubles, which compare twice as much at once. Text that spells a NaN only fails to match.
  readonly #head: number = NaN;
  readonly #middle: number[] = [];
  readonly #tail: number = NaN;

  /** With no text, it matches nothing. */
  constructor(
    readonly layout: Layout,
    view?: DataView,
    start = 0,
    end = 0,
  ) {
    this.next = this.other = view ? layout.nothing : this;
    this.length = end - start;
    if (!view) return;
    const isShort = this.length < 8;
    this.#head = isShort ? view.getInt32(start, true) : view.getFloat64(start, true);
    this.#tail = isShort ? view.getInt32(end - 4, true) : view.getFloat64(end - 8, true);
    for (let at = start + 8; at < end - 8; at += 8) this.#middle.push(view.getFloat64(at, true));
  }

  isAt(view: DataView, at: number): boolean {
    const { length } = this;
    if (length < 8) {
      return (
        view.getInt32(at, true) === this.#head &&
        view.getInt32(at + length - 4, true) === this.#tail
      );
    }
    if (view.getFloat64(at, true) !== this.#head) return false;
    if (length > 16 && !this.#hasMiddleAt(view, at + 8)) return false;
    return view.getFloat64(at + length - 8, true) === this.#tail;
  }

  #hasMiddleAt(view: DataView, at: number): boolean {
    const middle = this.#middle;
    for (let word = 0; word < middle.length; word++, at += 8) {
      if (view.getFloat64(at, true) !== middle[word]) return false;
    }
    return true;
  }
}

/** What the layouts of one file share. */
export interface Learning {
  /** Whether every key must be told from every other, to find one that is repeated. */
  readonly tellsKeysApart: boolean;
  /** How many layouts and leads there are. */
  size: number;
}

/** What has been learnt of the values at one place in the records. */
export class Layout {
  /** The builder of the vector, if the values here are wanted whole. */
  readonly column: Wanted['column'];
  /** The number of the last object that had this member. */
  lastObject = 0;
  /** Links to the leads with which an object here starts. */
  readonly start: Lead;
  /** Stands for a lead to a value here that is not learnt. */
  readonly nothing: Lead;
  readonly #learning: Learning;
  #leads: Map<string, Lead> | undefined;
  #members: Map<string, Layout> | undefined;
  #rest: Layout | undefined;

  constructor(
    learning: Learning,
    readonly wanted?: Wanted | undefined,
  ) {
    this.#learning = learning;
    this.column = wanted?.column;
    this.nothing = new Lead(this);
    this.start = new Lead(this);
    this.start.next = this.start.other = this.nothing;
    learning.size++;
  }

  /** The layout of a list's elements and a map's members, where they are not wanted. */
  get rest(): Layout {
    return (this.#rest ??= new Layout(this.#learning));
  }

  /** Whether no more keys are learnt here. */
  get isMap(): boolean {
    const { size, tellsKeysApart } = this.#learning;
    return (size >= MAX_LEARNT || this.#leads?.size === MAX_LEADS) && !tellsKeysApart;
  }

  /** The layout of a list's element. */
  element(index: number): Layout {
    const name = this.wanted?.indexes.get(index);
    return name === undefined ? this.rest : this.member(name);
  }

  member(name: string): Layout {
    let member = (this.#members ??= new Map<string, Layout>()).get(name);
    if (!member) {
      member = new Layout(this.#learning, this.wanted?.inner.get(name));
      this.#members.set(name, member);
    }
    return member;
  }

  /** The lead that has this text, which lies from `start` to `end` and has been checked. */
  lead(text: string, view: DataView, start: number, end: number): Lead {
    let lead = (this.#leads ??= new Map<string, Lead>()).get(text);
    if (lead) return lead;
    const name = unescape(text.slice(text.indexOf('"') + 1, text.lastIndexOf('"')));
    if (this.isMap) return (this.wanted?.inner.has(name) ? this.member(name) : this.rest).nothing;
    lead = new Lead(this.member(name), view, start, end);
    this.#leads.set(text, lead);
    this.#learning.size++;
    return lead;
  }
}
