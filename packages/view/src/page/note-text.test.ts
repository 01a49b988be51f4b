import { expect, it } from 'vitest';
import { noteText } from './note-text.js';

it.each([
  [['One line was left out. Set ', { option: 'headerLine' }, ' if so'], 'One line was left out.'],
  [[{ option: 'badLines' }, ' left out a line. It was short'], 'whole'],
  [['Two things. Both matter'], 'whole'],
  [undefined, 'whole'],
])('keeps of %j what a reader of the page can use', (parts, text) => {
  expect(noteText({ message: 'whole', parts })).toBe(text);
});
