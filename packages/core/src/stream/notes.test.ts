import { expect, it } from 'vitest';
import { say } from '../errors/wording.js';
import { Notes } from './notes.js';

const voice = {
  locate: ({ line }) => ({ source: 'input', line }),
  refuse: (parts, { line }) => new Error(`${parts.join('')} at ${line}`),
};

it('keeps the first note for each code and key, and words it late', () => {
  const notes = new Notes(false, voice);
  let count = 1;
  notes.add('a', () => say`${count} rows. Set ${{ option: 'footer' }}`, { line: 1 });
  notes.add('a', 'again', { line: 2 });
  notes.add('a', 'other', { line: 3, key: 'x' });
  count++;
  expect(notes.list()).toMatchObject([
    { code: 'a', message: '2 rows. Set `footer`', source: 'input', line: 1 },
    { code: 'a', message: 'other', parts: ['other'], line: 3 },
  ]);
});

it('throws the notes that are strict', () => {
  expect(() => new Notes(true, voice).add('a', 'bad', { line: 4 })).toThrow('bad at 4');
  const notes = new Notes(['b'], voice);
  notes.add('a', 'fine', { line: 1 });
  expect(() => notes.add('b', 'bad', { line: 2 })).toThrow('bad at 2');
});
