import { expect, it, vi } from 'vitest';
import { homeOf, TextDictionary } from './text-dictionary.js';

const bytes = new Uint8Array(5_000_000);
const view = new DataView(bytes.buffer, 1);
const encoder = new TextEncoder();

function codeOf(dictionary, text, after = 'xyz') {
  const { written } = encoder.encodeInto(text + after, bytes.subarray(3));
  return dictionary.codeOf(view, 2, written - 1);
}

/** Gives `count` texts in batches, and returns the most entries that there ever were. */
function feed(dictionary, count, textAt) {
  let most = 0;
  for (let at = 1; at <= count; at++) {
    const text = textAt(at);
    const code = codeOf(dictionary, text);
    if (dictionary.entries[code] !== text) expect.fail(`${text} has a wrong code`);
    most = Math.max(most, dictionary.entries.length);
    if (at % 1000 === 0) dictionary.nextBatch(1000);
  }
  return most;
}

it('converts each distinct text once, whatever its length and whatever follows it', () => {
  const texts = ['\uFEFFa', 'é', '😀😀😀😀', 'a\0', 'a\0\0'];
  for (let length = 0; length < 40; length++) {
    texts.push('a'.repeat(length));
    for (let at = 0; at < length; at++) texts.push(`${'a'.repeat(at)}b`.padEnd(length, 'a'));
  }
  const convert = vi.fn((text) => `<${text}>`);
  const dictionary = new TextDictionary(convert);
  const codes = texts.map((text) => codeOf(dictionary, text));
  expect(texts.map((text) => codeOf(dictionary, text, '123'))).toEqual(codes);
  expect(codes.map((code) => dictionary.entries[code])).toEqual(texts.map((text) => `<${text}>`));
  expect(convert).toHaveBeenCalledTimes(texts.length);
});

it('keeps 100,000 texts that come in turn', () => {
  const dictionary = new TextDictionary(String);
  const { entries } = dictionary;
  expect(feed(dictionary, 220_000, (at) => `id${at % 100_000}`)).toBe(100_000);
  expect(dictionary.entries).toBe(entries);
});

it.each([
  ['short', 130_000, 0],
  ['long', 6000, 1000],
])('stops growing on %s texts that are unique', (_, count, length) => {
  const dictionary = new TextDictionary(String);
  feed(dictionary, count, (at) => String(at).padEnd(length));
  expect(feed(dictionary, 3000, (at) => String(at).padEnd(length))).toBe(1000);
});

it('starts again when texts that repeat have filled it', () => {
  const dictionary = new TextDictionary(String);
  expect(feed(dictionary, 20_000, (at) => String(at >> 1).padEnd(1000))).toBeLessThan(9000);
  expect(codeOf(dictionary, 'a')).toBe(codeOf(dictionary, 'a'));
});

it('gives up the search among texts that were made to collide', () => {
  const texts = [];
  for (let word = 0; texts.length < 200; word++) {
    if ((word & 0x80808080) !== 0 || homeOf(word, 0, 0, 4095) !== 0) continue;
    texts.push(String.fromCharCode(word & 127, (word >> 8) & 127, word >> 16, 0));
  }
  expect(feed(new TextDictionary(String), 400, (at) => texts[at % 200])).toBeGreaterThan(300);
});

it('makes no second copy of a huge text', () => {
  expect(feed(new TextDictionary(String), 2, () => 'a'.repeat(4_000_000))).toBe(2);
});
