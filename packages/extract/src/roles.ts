/** What the elements of a container are, apart from what the filter says of each. */
export type Role =
  /** Nothing more. */
  | 'entries'
  /** Matches, each to be tested: their array matched, and is not put to the test itself. */
  | 'matches'
  /** Results: their array is one, and is spread. */
  | 'results';

/** What a search does with a place that its filter matches. */
export interface Policy {
  readonly test: ((value: unknown) => unknown) | undefined;
  /** Whether `test` is for the elements of a matched array, and not for the array. */
  readonly testsElements: boolean | undefined;
  /** Whether a matched array gives its elements. */
  readonly spreads: boolean | undefined;
}

/** The role of the entries of a match that is no result itself, or `undefined` for a result. */
export function roleInside(policy: Policy, array: boolean, item: unknown): Role | undefined {
  const { test } = policy;
  if (array && policy.testsElements) return 'matches';
  if (test && !test(item)) return 'entries';
  return array && policy.spreads ? 'results' : undefined;
}
