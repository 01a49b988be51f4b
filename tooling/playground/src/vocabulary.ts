import { VOCABULARY } from '@mangler/report/internal';

/** The editor completes the word at the start of `usage`, and shows the rest beside it. */
export interface Offer {
  readonly usage: string;
  readonly help?: string;
}

export interface Vocabulary {
  readonly steps: readonly Offer[];
  readonly functions: readonly Offer[];
}

export const REPORT_WORDS: Vocabulary = {
  steps: VOCABULARY.filter(({ kind }) => kind === 'step'),
  functions: VOCABULARY.filter(({ kind }) => kind !== 'step'),
};

// prettier-ignore
export const AGGREGATE_WORDS: Vocabulary = {
  steps: [
    'pick("$.n > 1")', 'select("{ a: $.b }")', 'sort("$.n", "desc")', 'mid(0, 9)',
    'distinct("$.id")', 'unwind("tags")', 'log("label")', 'count()', 'toArray()',
    'mapReduce("{ key: $.a, value: 1 }", "key, a, b => a + b")',
  ].map((usage) => ({ usage })),
  functions: VOCABULARY.filter(({ name }) => /^(?:Number$|String$|Math\.)/.test(name)),
};
