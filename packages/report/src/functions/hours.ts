import { ScalarOrder } from '@mangler/aggregate/internal';

let reader: ScalarOrder | undefined;

/** The hours in a time of day or a duration, such as `5:30 PM` or `41:15:30`; `NaN` for other text. */
export function hoursIn(text: string): number {
  if (text.length > 40 || !/\d(:|\s*[ap])/i.test(text)) return NaN;
  const key = (reader ??= new ScalarOrder()).keyOf(text);
  const { kind, value } = key.readings?.[0] ?? key;
  return kind === 'clock' ? (value as number) / 3600 + 0 : NaN;
}
