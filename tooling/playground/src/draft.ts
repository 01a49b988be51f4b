import { BLANK, type Query } from './query.js';

type Text = 'filter' | 'condition' | 'script';

/** A query, and what tells the user's part of it from the page's. */
export interface Draft {
  readonly query: Query;
  /** What the page itself last wrote into the form. */
  readonly offered: Query;
  /** Whether the offered filter is that of a row of the shape. */
  readonly isPicked: boolean;
}

/** A filter, with the switch that makes it find what is meant. */
export type Place = Pick<Query, 'filter' | 'wholeArrays'>;

export function offer(query: Query): Draft {
  return { query, offered: query, isPicked: false };
}

/** Whether the user wrote this. White space alone does not make an example theirs. */
function isOwn({ query, offered }: Draft, field: Text): boolean {
  const [now, before] = [query, offered].map((one) => one[field].replace(/\s/g, ''));
  return now !== before && now !== '';
}

export function hasOwnText(draft: Draft): boolean {
  return isOwn(draft, 'filter') || isOwn(draft, 'condition') || isOwn(draft, 'script');
}

/** An example's condition and script would find nothing in other records, and hide them. */
function withoutExample(draft: Draft): Query {
  const { query, offered } = draft;
  const condition = isOwn(draft, 'condition') ? query.condition : '';
  if (isOwn(draft, 'script')) return { ...query, condition };
  const isAggregate = query.isAggregate && !offered.isAggregate;
  return { ...query, condition, script: '', variables: [], isAggregate };
}

/** The draft once a row of the shape is chosen. */
export function atPlace(draft: Draft, { filter, wholeArrays }: Place): Draft {
  const kept = withoutExample(draft);
  return {
    query: { ...kept, filter, wholeArrays },
    offered: { ...BLANK, filter },
    isPicked: true,
  };
}

/** The draft for other data, whose records are at `start`. What the user wrote may well fit it. */
export function forOtherData(draft: Draft, start: Place): Draft {
  const kept = withoutExample(draft);
  if (isOwn(draft, 'filter') || (draft.isPicked && hasOwnText(draft))) {
    return { ...draft, query: kept, offered: { ...BLANK, filter: draft.offered.filter } };
  }
  return {
    query: { ...kept, ...start, drilldown: false },
    offered: { ...BLANK, ...start },
    isPicked: false,
  };
}
