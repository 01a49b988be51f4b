// How the values that are put in order together are written. That settles what a text such as
// `3/5/2020` means, so nothing is decided until all have been seen.
import {
  CODE,
  DECIMAL_COMMA,
  LOOKALIKE,
  NOT_FIRST_READING,
  NOT_LETTERS,
  NOT_SECOND_READING,
  SURE,
  THREE_PLACES,
  UNSETTLED,
  WORD,
  type OrderKey,
  type Reading,
} from './key.js';
import type { ScalarOrder } from './scalar-order.js';

/** Plain data. */
export interface Profile {
  traits: number;
  /** The first two currencies. */
  unit: string;
  otherUnit: string;
  /** A text to show where the readings disagree. */
  sample: OrderKey | undefined;
}

export function startProfile(): Profile {
  return { traits: 0, unit: '', otherUnit: '', sample: undefined };
}

function noteUnit(profile: Profile, unit: string): void {
  if (unit !== '' && unit !== (profile.unit ||= unit)) profile.otherUnit ||= unit;
}

function isTwofold(key: OrderKey | undefined): boolean {
  return key?.readings?.[0].value !== key?.readings?.[1].value;
}

export function noteKey(profile: Profile, key: OrderKey): void {
  profile.traits |= key.traits;
  noteUnit(profile, key.unit);
  if (key.readings && (!profile.sample || (isTwofold(key) && !isTwofold(profile.sample)))) {
    profile.sample = key;
  }
}

export function mergeProfile(profile: Profile, other: Profile): void {
  profile.traits |= other.traits;
  noteUnit(profile, other.unit);
  noteUnit(profile, other.otherUnit);
  if (other.sample) noteKey(profile, other.sample);
}

/** The readings that the values leave open. */
function openReadings({ traits, sample }: Profile): Reading[] {
  const isLikely = traits & SURE || !(traits & (traits & LOOKALIKE ? CODE : WORD));
  if (!(traits & UNSETTLED && isLikely)) return [0];
  const ruledOut = traits & (NOT_FIRST_READING | NOT_SECOND_READING);
  const readings: Reading[] =
    ruledOut === NOT_FIRST_READING
      ? [2]
      : ruledOut === NOT_SECOND_READING || !isTwofold(sample)
        ? [1]
        : [1, 2];
  if ((traits & (LOOKALIKE | NOT_LETTERS | SURE)) === LOOKALIKE) readings.push(0);
  return readings;
}

/** The answer that every open reading gives. Refuses values that leave it in doubt. */
export function settle<Answer>(
  order: ScalarOrder,
  profile: Profile,
  answerFor: (reading: Reading) => Answer,
  isSame: (a: Answer, b: Answer) => boolean = Object.is,
): Answer {
  const { traits, unit, otherUnit, sample } = profile;
  const readings = openReadings(profile);
  // Among titles, `$9.99` and `100%` are no amounts to compare.
  if (otherUnit && !(traits & WORD))
    throw order.refuse({ cause: 'units', values: [unit, otherUnit] });
  if (traits & THREE_PLACES && traits & DECIMAL_COMMA && !(traits & CODE)) {
    throw order.refuse({ cause: 'marks', values: [] });
  }
  const answers = readings.map(answerFor);
  if (answers.some((answer, at) => at > 0 && !isSame(answers[0]!, answer))) {
    const cause = sample!.readings![0].kind === 'number' ? 'amount' : 'date';
    throw order.refuse({ cause, values: [sample!.value] });
  }
  return answers[0]!;
}
