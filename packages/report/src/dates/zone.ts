import type { Run } from '@mangler/expr/internal';
import { IANAZone } from 'luxon';
import { DAY, MOST_DAYS } from './days.js';

/** Luxon has `Intl` write the date out, and reads that back. */
const LOOKUP_STEPS = 100;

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
  private zone: IANAZone | undefined;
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
    this.zone ??= IANAZone.create(this.name);
    return Math.round(this.zone.offset(instant * 1000) * 60);
  }
}
