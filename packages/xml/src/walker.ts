import { copyText, setOwn } from '@mangler/core/internal';
import { offer, tooLong, walkEntries } from '@mangler/formats/internal';
import type { Goal, Key, Level, ReadSettings } from '@mangler/formats/internal';
import { repeated, unlikeSample } from './misfits.js';
import type { Member, Place } from './place.js';
import type { Follower, Start } from './sampler.js';

const TEXT = '#text';
const WAS_TEXT = 'has attributes or children here, but only text in the sample';

type Built = Record<string, unknown>;

/** A list in an element that is followed. Other children may lie between its items. */
interface List {
  readonly level: Level | undefined;
  /** Its items so far, if it is wanted whole. */
  readonly items: unknown[] | undefined;
  length: number;
}

/** An open element. It is followed by a `level`, built as an `object`, or passed over. */
interface Frame {
  readonly start: Start | undefined;
  level: Level | undefined;
  object: Built | undefined;
  lists: Map<Place, List> | undefined;
  text: string;
  /** Who gets its value at its end: a level, with its key, or else a list or an object. */
  taker: Level | unknown[] | Built | undefined;
  key: Key;
}

function frameOf(start?: Start): Frame {
  const none = undefined;
  return { start, level: none, object: none, lists: none, text: '', taker: none, key: 0 };
}

function joined(text: string, more: string): string {
  return text && more ? `${text} ${more}` : text || more;
}

/** Leads a goal's levels through the elements, and builds only those that they ask for. */
export class Walker implements Follower {
  readonly #goal: Goal;
  readonly #settings: ReadSettings;
  readonly #frames = [frameOf()];
  /** How deep it is inside an element that is passed over. */
  #passed = 0;
  /** The start of the outermost element that is being built. */
  #record: Start | undefined;

  constructor(goal: Goal, settings: ReadSettings) {
    this.#goal = goal;
    this.#settings = settings;
    if (goal.takesLoneValue) this.#frames[0]!.object = {};
    else this.#frames[0]!.level = goal.start(false);
  }

  open(start: Start): void {
    if (this.#passed > 0) return void this.#passed++;
    const parent = this.#frames.at(-1)!;
    const { place } = start;
    if (parent.start?.place.isObject === false) throw unlikeSample(parent.start, WAS_TEXT);
    if (start.attributes && !place.isObject) throw unlikeSample(start, WAS_TEXT);
    if (place.key === undefined)
      throw unlikeSample(start, 'has a name that another took in the sample');
    if (start.isRepeat && !place.isList) throw repeated(start, this.#settings);
    parent.text = joined(parent.text, start.text);

    const frame = frameOf(start);
    frame.key = place.key;
    if (parent.object) this.#joinObject(frame, parent.object, place);
    else this.#joinLevel(frame, parent, place);
    if (!frame.taker && !frame.level) return void (this.#passed = 1);
    if (frame.taker) {
      this.#checkLength((this.#record ??= start), start);
      if (place.isObject) frame.object = {};
    }
    this.#frames.push(frame);
    const { attributes = [] } = start;
    for (let at = 0; at < attributes.length; at += 2)
      this.#put(frame, (attributes[at] as Member).key!, (attributes[at + 1] as string).trim());
  }

  close(last: string): void {
    if (this.#passed > 0) return void this.#passed--;
    const frame = this.#frames.pop()!;
    const { start, level, object, lists, taker, key } = frame;
    const text = joined(frame.text, last);
    for (const [place, { items }] of lists ?? []) if (items) offer(level!, place.key!, items);
    if (text && start!.place.isObject) this.#put(frame, TEXT, text);
    if (!taker) return;
    if (start === this.#record) this.#record = undefined;
    const value = object ?? (text ? copyText(text) : null);
    if (Array.isArray(taker)) taker.push(value);
    else if (this.#frames.at(-1)!.object) setOwn(taker, key, value);
    else if (object) walkEntries((taker as Level).take(key, value), value);
    else offer(taker as Level, key, value);
  }

  /** The root has ended, and no fault follows it. */
  end(): void {
    const { object } = this.#frames[0]!;
    if (object) offer(this.#goal.start(true)!, 0, object);
  }

  #put({ object, level }: Frame, key: string, text: string): void {
    if (object) setOwn(object, key, copyText(text));
    else if (level!.enter(key, 'string') === 'build') level!.take(key, copyText(text));
  }

  #joinObject(frame: Frame, object: Built, { key, isList }: Place): void {
    if (isList && !frame.start!.isRepeat) setOwn(object, key!, []);
    frame.taker = isList ? (object[key!] as unknown[]) : object;
  }

  #joinLevel(frame: Frame, parent: Frame, place: Place): void {
    let { level } = parent;
    if (level && place.isList) {
      const list = this.#listOf(parent, place);
      frame.key = list.length++;
      frame.taker = list.items;
      level = list.level;
    }
    if (!level) return;
    // Whether text is a string or null shows only at its end.
    const inner = place.isObject ? level.enter(frame.key, 'object') : 'build';
    if (inner === 'build') frame.taker = level;
    else frame.level = inner;
  }

  #listOf(parent: Frame, place: Place): List {
    let list = (parent.lists ??= new Map<Place, List>()).get(place);
    if (!list) {
      const inner = parent.level!.enter(place.key!, 'array');
      const isWhole = inner === 'build';
      list = { level: isWhole ? undefined : inner, items: isWhole ? [] : undefined, length: 0 };
      parent.lists.set(place, list);
    }
    return list;
  }

  #checkLength(record: Start, { position }: Start): void {
    const most = this.#settings.maxRecordLength;
    if (position - record.position <= most) return;
    throw tooLong(most, { line: record.line, column: 1 });
  }
}
