import type { ManglerError } from '@mangler/core';
import { copyText } from '@mangler/core/internal';
import { inputError } from '@mangler/formats/internal';
import type { MatchState } from '@mangler/path/internal';
import { memberOf, Members, Place, type Member } from './place.js';
import { Tags, type Attributes, type TagListener } from './tags.js';

const MOST_PLACES = 200_000;

/** A start tag, with the text before it. */
export interface Start {
  readonly place: Place;
  /** Each attribute, and then its value. */
  readonly attributes: readonly (Member | string)[] | undefined;
  readonly text: string;
  /** Whether its parent has had one of its name before. */
  readonly isRepeat: boolean;
  /** Its number among all elements, from 1. */
  readonly count: number;
  readonly line: number;
  readonly position: number;
}

/** Is told of tags once their places are settled. */
export interface Follower {
  open(start: Start): void;
  close(text: string): void;
}

/** How much settles a place, from its first element on. */
export interface Sample {
  readonly elements: number;
  readonly characters: number;
}

interface Open {
  readonly place: Place;
  readonly count: number;
  readonly attributes: Attributes;
}

/** Learns the shape of each place. From any new name on, it holds the tags back for the length of a sample. */
export class Sampler implements TagListener {
  readonly tags: Tags;
  readonly #follower: Follower;
  readonly #sample: Sample;
  readonly #open: Open[];
  /** An end tag is the text before it. */
  #held: (Start | string)[] | undefined;
  #until: Sample | undefined;
  /** The places that have new members, each after its parent. */
  readonly #grown = new Set<Place>();
  #count = 0;
  #members = 0;

  constructor(follower: Follower, sample: Sample, lists: MatchState | undefined, longest: number) {
    this.tags = new Tags(this, longest);
    this.#follower = follower;
    this.#sample = sample;
    const document = new Place(memberOf('', undefined), undefined, lists);
    this.#open = [{ place: document, count: 0, attributes: {} }];
  }

  open(name: string, given: Attributes, text: string): void {
    const { line, position } = this.tags;
    const until = this.#until;
    const { place: parent, count: holder } = this.#open.at(-1)!;
    if (until && (this.#count >= until.elements || position > until.characters)) this.release();
    const count = ++this.#count;
    const place = parent.children?.byName.get(name) ?? this.#addChild(parent, name, given);
    const isRepeat = place.lastHolder === holder;
    place.lastHolder = holder;
    let attributes: (Member | string)[] | undefined;
    for (const key in given) {
      if (key === 'xmlns' || key.startsWith('xmlns:')) continue;
      const member = place.attributes?.byName.get(key) ?? this.#addAttribute(place, key, given);
      (attributes ??= []).push(member, given[key]!);
    }
    if (!parent.isSettled) parent.isObject = true;
    if (!place.isSettled) {
      place.isList ||= isRepeat;
      place.isObject ||= attributes !== undefined;
    }
    this.#open.push({ place, count, attributes: given });
    const start = { place, attributes, text, isRepeat, count, line, position };
    // A copy is held. If these lasted, V8 would put all later ones straight among its old objects.
    if (this.#held) this.#held.push({ ...start, attributes: attributes?.slice() });
    else this.#follower.open(start);
  }

  close(text: string): void {
    if (text) this.#open.at(-1)!.place.hasText = true;
    this.#open.pop();
    if (this.#held) this.#held.push(text);
    else this.#follower.close(text);
  }

  /** Settles what is new, and hands on what was held. */
  release(): void {
    const held = this.#held ?? [];
    this.#held = this.#until = undefined;
    for (const place of this.#grown) place.settleMembers();
    this.#grown.clear();
    for (const tag of held) {
      if (typeof tag === 'string') this.#follower.close(tag);
      else this.#follower.open(tag);
    }
  }

  #addChild(parent: Place, name: string, own: Attributes): Place {
    const member = this.#meet(parent, name, own, 'xmlns');
    return (parent.children ??= new Members()).add(new Place(member, parent));
  }

  #addAttribute(place: Place, name: string, own: Attributes): Member {
    return (place.attributes ??= new Members()).add(this.#meet(place, name, own, ''));
  }

  /** `unprefixed` is the attribute that gives the namespace of a name with no prefix. */
  #meet(owner: Place, name: string, own: Attributes, unprefixed: string): Member {
    if (++this.#members > MOST_PLACES) throw this.#tooMany();
    const { elements, characters } = this.#sample;
    this.#grown.add(owner);
    this.#held ??= [];
    this.#until ??= {
      elements: this.#count - 1 + elements,
      characters: this.tags.position + characters,
    };
    const colon = name.indexOf(':');
    const declaring = colon < 0 ? unprefixed : `xmlns:${name.slice(0, colon)}`;
    const namespace =
      own[declaring] ??
      this.#open.findLast(({ attributes }) => declaring in attributes)?.attributes[declaring];
    return memberOf(copyText(name), namespace && copyText(namespace));
  }

  #tooMany(): ManglerError {
    const problem = `Elements and attributes lie at over ${MOST_PLACES} different paths`;
    return inputError('limit', problem, { line: this.tags.line });
  }
}
