import { expect, it } from 'vitest';
import { asFlags, spellFlags } from './as-flags.js';

it.each([
  ['Raise `maxRecordLength`, or use `at`', 'Raise --max-record-length, or use --at'],
  ['Set `format: "jsonl"` and `headerLine: 0`', 'Set --from jsonl and --header-line 0'],
  ['Set `types: {"it\'s \\u0060":"text"}`', "Set --type 'it'\\''s `=text'"],
  ['readRecords: the option "sample" must be', '--sample must be'],
  [
    'The cell "a \\" `at` maxSteps" needs `footer`',
    'The cell "a \\" `at` maxSteps" needs --footer',
  ],
  ['Write `${$.a}`, `other` or `at: ${x}`', 'Write `${$.a}`, `other` or `at: ${x}`'],
])('words %s', (message, expected) => {
  expect(asFlags(message)).toBe(expected);
});

it('spells choices so that a shell takes them', () => {
  expect(spellFlags({ separator: ';', strict: true })).toBe("--separator ';' --strict");
  expect(spellFlags({ separator: '\t', strict: false })).toBe('--separator tab --no-strict');
});
