import fc from 'fast-check';
import { expect, it } from 'vitest';
import { longDecimal, shortDecimal } from './decimals.js';

function readWith(read, text) {
  const { buffer, length } = new TextEncoder().encode(text);
  const point = text.includes('.') ? text.indexOf('.') : length;
  return read(new DataView(buffer), text.search(/[1-9]/), point, length);
}

const decimals = (least, most) =>
  fc.tuple(fc.bigInt(10n ** least, 10n ** most - 1n), fc.nat(22)).map(([digits, places]) => {
    const text = String(digits).padStart(places + 1, '0');
    return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
  });

it('gives short decimals the value that Number gives', () => {
  const read = (view, _, point, end) => shortDecimal(view, 0, point, end);
  for (const text of fc.sample(decimals(0n, 15n), { seed: 1, numRuns: 3000 })) {
    expect(readWith(read, text)).toBe(Number(text));
  }
});

it('gives long decimals the value that Number gives, and seldom none', () => {
  const texts = fc.sample(decimals(15n, 17n), { seed: 1, numRuns: 20_000, unbiased: true });
  const sure = texts.filter((text) => !Number.isNaN(readWith(longDecimal, text)));
  expect(sure.filter((text) => readWith(longDecimal, text) !== Number(text))).toEqual([]);
  expect(sure.length).toBeGreaterThan(19_000);
});

it.each(['4503599627370497.5', `0.${'0'.repeat(30)}1`])('is not sure of %s', (text) => {
  expect(readWith(longDecimal, text)).toBeNaN();
});
