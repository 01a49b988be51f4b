import type { Run } from '@mangler/expr/internal';
import { DAY, MOST_DAYS } from './days.js';

/** `Intl` writes the offset out, and it is read back. */
const LOOKUP_STEPS = 100;

const OFFSET = /GMT(?:([+-])(\d+):(\d+)(?::(\d+))?)?/;

/** `Intl` also takes offsets, and short names that mislead: its `BST` is Bangladesh. */
const NOT_IANA = /^(?:[^a-z]|SystemV|(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)...$)/i;

/** Making one takes as long as a small report does, so the last is kept for the next run. */
let lastWriter: readonly [timeZone: string, writer: Intl.DateTimeFormat] | undefined;

function offsetWriter(timeZone: string): Intl.DateTimeFormat {
  if (lastWriter?.[0] !== timeZone) {
    const options = { timeZone, hour: 'numeric', timeZoneName: 'longOffset' } as const;
    lastWriter = [timeZone, new Intl.DateTimeFormat('en-US', options)];
  }
  return lastWriter[1];
}

/** Whether this is the IANA name of a time zone. */
export function isTimeZone(name: unknown): boolean {
  if (typeof name !== 'string' || NOT_IANA.test(name)) return false;
  try {
    return name === 'UTC' || Boolean(offsetWriter(name));
  } catch {
    return false;
  }
}

/** The offsets of one day in UTC. No zone has changed its offset twice in a day. */
interface Offsets {
  readonly before: number;
  readonly after: number;
  /** The second of the day from which `after` holds. */
  readonly change: number;
}

/** A time zone's offsets from UTC. All times are in seconds since 1970. */
export class Zone {
  private readonly isUtc: boolean;
  private writer: Intl.DateTimeFormat | undefined;
  private readonly days = new Map<number, Offsets>();

  constructor(
    private readonly name: string,
    private readonly run: Run,
  ) {
    this.isUtc = name === 'UTC';
  }

  /** How far the zone's clocks are ahead of UTC at an instant. */
  offsetAt(instant: number): number {
    if (this.isUtc) return 0;
    const day = Math.floor(instant / DAY) | 0;
    const offsets = this.days.get(day) ?? this.learn(day);
    return instant - day * DAY < offsets.change ? offsets.before : offsets.after;
  }

  /**
   * The instant at which the zone's clocks show a time: the first, if they show it twice. A time
   * that they skip is read as if they had not been put forward yet.
   */
  instantOf(wall: number): number {
    const before = this.offsetAt(wall - DAY);
    if (this.offsetAt(wall - before) === before) return wall - before;
    const after = this.offsetAt(wall + DAY);
    return wall - (this.offsetAt(wall - after) === after ? after : before);
  }

  private learn(day: number): Offsets {
    const { days } = this;
    const start = day * DAY;
    const before = days.get(day - 1)?.after ?? this.lookUp(start);
    const after = days.get(day + 1)?.before ?? this.lookUp(start + DAY);
    let change = DAY;
    for (let early = 0; before !== after && change - early > 1;) {
      const middle = (early + change) >> 1;
      if (this.lookUp(start + middle) === before) early = middle;
      else change = middle;
    }
    if (days.size >= MOST_DAYS) days.clear();
    const offsets = { before, after, change };
    days.set(day, offsets);
    return offsets;
  }

  private lookUp(instant: number): number {
    this.run.charge(LOOKUP_STEPS);
    // Made here, so that a report without moments never starts `Intl`.
    const text = (this.writer ??= offsetWriter(this.name)).format(instant * 1000);
    const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text)!;
    const size = +hours * 3600 + +minutes * 60 + +seconds;
    return sign === '-' ? -size : size;
  }
}
