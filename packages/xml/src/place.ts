import { childPath } from '@mangler/core/internal';
import type { MatchState } from '@mangler/path/internal';

/** With no index from the end, a state asks nothing of the container. */
const CONTAINER = {};

/** The name of an element or an attribute, and its key in the parent's object. */
export interface Member {
  /** As it is first written, with any prefix. */
  readonly name: string;
  readonly local: string;
  readonly namespace: string | undefined;
  /** There is none until it is settled, or if all that it could have were taken by then. */
  key?: string | undefined;
}

export function memberOf(name: string, namespace: string | undefined): Member {
  return { name, local: name.slice(name.indexOf(':') + 1), namespace };
}

/** The members of one kind at a place. Two prefixes of one namespace lead to the same. */
export class Members<Kind extends Member> {
  readonly byName: Map<string, Kind> = new Map();
  /** Those that have not been settled. */
  readonly fresh: Kind[] = [];
  readonly #byLocal = new Map<string, Kind[]>();

  /** Gives the member that a new name stands for. */
  add(member: Kind): Kind {
    const { name, local, namespace } = member;
    const namesakes = this.#byLocal.get(local) ?? [];
    const same = namesakes.find((one) => namespace !== undefined && one.namespace === namespace);
    if (!same) {
      this.#byLocal.set(local, [...namesakes, member]);
      this.fresh.push(member);
    }
    this.byName.set(name, same ?? member);
    return same ?? member;
  }

  /** A member's name, without its prefix unless another would then be the same. */
  shortName({ name, local }: Kind): string {
    return this.#byLocal.get(local)!.length > 1 ? name : local;
  }
}

/** All the elements at one path, and the one shape that they have. */
export class Place implements Member {
  readonly name: string;
  readonly local: string;
  readonly namespace: string | undefined;
  readonly parent: Place | undefined;
  key: string | undefined;
  children: Members<Place> | undefined;
  attributes: Members<Member> | undefined;
  isSettled = false;
  isList = false;
  isObject = false;
  hasText = false;
  /** The number of the last element that held one of these. */
  lastHolder = -1;
  #keys: Set<string> | undefined;
  /** How far the filter `lists` has come. */
  #state: MatchState | undefined;

  constructor(member: Member, parent?: Place, lists?: MatchState) {
    ({ name: this.name, local: this.local, namespace: this.namespace } = member);
    this.parent = parent;
    this.#state = lists;
  }

  /** As a filter. It has no indexes, so that it holds whichever of those above are lists. */
  get path(): string {
    return this.parent ? childPath(this.parent.path, this.key!) : '';
  }

  /** Settles the members that have come since the last call. Its parent has been settled. */
  settleMembers(): void {
    const { children, attributes } = this;
    for (const child of children?.fresh.splice(0) ?? []) {
      const key = (child.key = this.#claim(children!.shortName(child)));
      const state = this.#state?.next(key ?? '', CONTAINER);
      child.isList ||= this.parent !== undefined && state?.accepts === true;
      child.#state = child.isList ? state?.next(0, CONTAINER) : state;
      child.isObject ||= !child.hasText;
      child.isSettled = true;
    }
    for (const attribute of attributes?.fresh.splice(0) ?? []) {
      const name = attributes!.shortName(attribute);
      attribute.key = this.#claim(name) ?? this.#claim(`@${name}`);
    }
  }

  #claim(key: string): string | undefined {
    const keys = (this.#keys ??= new Set());
    return keys.has(key) ? undefined : (keys.add(key), key);
  }
}
