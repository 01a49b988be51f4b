import type { ShapeTally } from '@mangler/extract/internal';
import type { Goal, Key, Kind, Level } from '../level.js';

type Place = ShapeTally['root'];

/** Counts the entries of one container. Only examples are built. */
class PlaceLevel implements Level {
  readonly #tally: ShapeTally;
  readonly #place: Place;
  readonly #stepsLeft: number;
  #latest: Place;

  constructor(tally: ShapeTally, place: Place, stepsLeft: number) {
    this.#tally = tally;
    this.#latest = this.#place = place;
    this.#stepsLeft = stepsLeft;
  }

  enter(key: Key, kind: Kind): Level | 'build' | undefined {
    const place = (this.#latest = this.#tally.count(this.#place, key, kind));
    if (kind === 'object' || kind === 'array')
      return levelAt(this.#tally, place, this.#stepsLeft - 1);
    // Building a BigInt is what gives the note that explains its type.
    return !place.example || kind === 'bigint' ? 'build' : undefined;
  }

  take(_: Key, value: unknown): undefined {
    if (!this.#latest.example) this.#tally.setExample(this.#latest, value);
  }
}

function levelAt(tally: ShapeTally, place: Place, stepsLeft: number): Level | undefined {
  return stepsLeft > 0 ? new PlaceLevel(tally, place, stepsLeft) : undefined;
}

/** The goal of `readShape`. */
export function places(tally: ShapeTally, maxDepth: number = Infinity): Goal {
  return { takesLoneValue: false, start: () => levelAt(tally, tally.root, maxDepth) };
}
