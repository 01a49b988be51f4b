import { expect, it } from 'vitest';
import { CsvSurvey } from './csv-survey.js';

function surveyOf(records: unknown[]): CsvSurvey {
  const survey = new CsvSurvey();
  for (const record of records) survey.add(record);
  return survey;
}

it('gives every column, those of the source first', () => {
  const survey = surveyOf([{ geo: null, id: -1 }, { geo: { lat: 2 } }, { tags: ['a'] }]);
  expect(survey.columns(['id', 'unseen'])).toEqual(['id', 'unseen', 'geo.lat', 'tags[0]']);
  expect(survey.hasFormulas).toBe(false);
});

it.each([{ a: '=1' }, { a: ['x;=1'] }, { a: -Infinity }, { a: new Set(['x;@y']) }, { '=a': 1 }])(
  'knows that %o gets an apostrophe',
  (record) => {
    const survey = surveyOf([record, { b: 'plain' }]);
    survey.columns();
    expect(survey.hasFormulas).toBe(true);
  },
);
