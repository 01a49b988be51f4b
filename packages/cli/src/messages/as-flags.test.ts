import { say } from '@mangler/core/internal';
import { expect, it } from 'vitest';
import { asFlags, spellFlags } from './as-flags.js';

const words = (parts, voice?) => asFlags({ message: 'for programs', parts }, voice);

it.each([
  [
    say`Raise ${{ option: 'maxRecordLength' }}, or use ${{ option: 'at' }}`,
    'Raise --max-record-length, or use --at',
  ],
  [
    say`Set ${{ option: 'format', value: 'jsonl' }} and ${{ option: 'headerLine', value: 0 }}`,
    'Set --from jsonl and --header-line 0',
  ],
  [say`Set ${{ option: 'types', value: { "it's `": 'text' } }}`, "Set --type 'it'\\''s `=text'"],
  [
    say`The cell ${'`at` maxSteps'} needs ${{ option: 'footer' }}`,
    'The cell `at` maxSteps needs --footer',
  ],
])('has flags for the options, and leaves the text alone (%#)', (parts, expected) => {
  expect(words(parts)).toBe(expected);
});

it("gives a table's options where they are taken", () => {
  const parts = say`${{ option: 'numbers' }}, as ${{ option: 'numbers', value: 'comma' }}`;
  expect(words(parts, { table: 't' })).toBe(
    "--numbers in --table-options, as --table-options 't=--numbers comma'",
  );
});

it('spells choices so that a shell takes them', () => {
  expect(spellFlags({ separator: ';', strict: true })).toBe("--separator ';' --strict");
  expect(spellFlags({ separator: '\t', strict: false })).toBe('--separator tab --no-strict');
});
