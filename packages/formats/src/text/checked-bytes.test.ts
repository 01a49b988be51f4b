import { expect, it } from 'vitest';
import { CheckedBytes, CheckedPiece } from './checked-bytes.js';
import { Pieces } from './pieces.js';

const checked = (text) => new CheckedBytes(Buffer.from(text));

function textOf(chunks, encoding?) {
  const pieces = new Pieces('test', encoding);
  return chunks.flatMap((chunk) => [...pieces.of(chunk)].map(({ text }) => text)).join('');
}

it('gives the same text as other bytes, wherever the pieces end', () => {
  const texts = ['\uFEFFa\n', 'é€\n'.repeat(60_000), `x${'€'.repeat(120_000)}\n`, '\uFEFFb'];
  expect(textOf(texts.map(checked))).toBe(texts.join('').slice(1));
});

it('is still decoded in another encoding', () => {
  expect(textOf(['a', 'é\n'].map(checked), 'windows-1252')).toBe('aÃ©\n');
});

it('leaves the decoding to whoever wants the text', () => {
  const pieces = new Pieces('test');
  const [, second] = [...pieces.of(checked('a\n')), ...pieces.of(checked('b\n'))];
  expect(second).toBeInstanceOf(CheckedPiece);
});
