import { copyText } from '@mangler/core/internal';
import { readAs, type OrderKey, type Reading } from './key.js';
import { mergeProfile, noteKey, settle, startProfile, type Profile } from './profile.js';
import type { OrderProblem, ScalarOrder } from './scalar-order.js';

interface Entry {
  readonly value: unknown;
  readonly key: OrderKey;
}

/** The best value so far in one reading, and the first that was of another kind. */
interface Leader {
  best: Entry;
  clash: OrderProblem | undefined;
}

/** What is known of one group. It is plain data, if the values are. */
export interface ExtremeState {
  readonly profile: Profile;
  /** One for each reading, or just one while they all agree. */
  readonly leaders: Leader[];
}

/** The least value for the sign 1, and the greatest for -1. Of ties, the first. */
export class Extremes {
  readonly #order: ScalarOrder;
  readonly #sign: 1 | -1;

  constructor(order: ScalarOrder, sign: 1 | -1) {
    this.#order = order;
    this.#sign = sign;
  }

  start(): ExtremeState {
    return { profile: startProfile(), leaders: [] };
  }

  /** Whether there was a value to take. Refuses one of another kind than those before it. */
  add(state: ExtremeState, value: unknown): boolean {
    const { leaders } = state;
    if (typeof value === 'number' && leaders.length === 1) {
      const best = leaders[0]!.best.value;
      if (typeof best === 'number' && (this.#sign > 0 ? value >= best : value <= best)) return true;
    }
    const key = this.#order.keyOf(value);
    if (key.kind === 'missing') return false;
    if (key.kind === 'other') {
      throw this.#order.refuse({ cause: 'kinds', values: [value], kinds: [key.kind] });
    }
    noteKey(state.profile, key);
    const entry = { value, key };
    const count = key.readings ? 3 : leaders.length || 1;
    for (let reading = count - 1; reading >= 0; reading--) {
      this.#offer(leaders, reading as Reading, entry);
    }
    this.#check(leaders);
    return true;
  }

  /** Takes in the state of values that came after those of `state`. */
  merge(state: ExtremeState, { profile, leaders: others }: ExtremeState): void {
    if (others.length === 0) return;
    const { leaders } = state;
    mergeProfile(state.profile, profile);
    for (let reading = Math.max(leaders.length, others.length) - 1; reading >= 0; reading--) {
      const { best, clash } = others[reading] ?? others[0]!;
      this.#offer(leaders, reading as Reading, best);
      leaders[reading]!.clash ??= clash;
    }
    this.#check(leaders);
  }

  /** The value as it was given, or `undefined` if there was none. Refuses texts whose order is in doubt. */
  finish({ profile, leaders }: ExtremeState): unknown {
    if (leaders.length === 0) return undefined;
    return settle(this.#order, profile, (reading) => {
      const { best, clash } = leaders[reading]!;
      if (clash) throw this.#order.refuse(clash);
      return best.value;
    });
  }

  /** Callers go from the last reading to the first, so that a new one starts from what all shared. */
  #offer(leaders: Leader[], reading: Reading, entry: Entry): void {
    if (leaders[0]) leaders[reading] ??= { ...leaders[0] };
    const leader = leaders[reading];
    if (leader) {
      const key = readAs(entry.key, reading);
      const best = readAs(leader.best.key, reading);
      if (key.kind !== best.kind) {
        const values = [leader.best.value, entry.value];
        leader.clash ??= { cause: 'kinds', values, kinds: [best.kind, key.kind] };
      } else if (this.#order.compare(key, best, this.#sign) < 0) leader.best = this.#kept(entry);
    } else leaders[reading] = { best: this.#kept(entry), clash: undefined };
  }

  /** A text that was cut from a file would keep all of it alive. */
  #kept(entry: Entry): Entry {
    const { value, key } = entry;
    if (typeof value !== 'string') return entry;
    const text = copyText(value);
    return { value: text, key: key.value === value ? { ...key, value: text } : key };
  }

  #check(leaders: readonly Leader[]): void {
    if (leaders[0]!.clash && leaders.every(({ clash }) => clash)) {
      throw this.#order.refuse(leaders.at(-1)!.clash!);
    }
  }
}
