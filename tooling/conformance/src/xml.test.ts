import { extract, readRecords, readShape, readValue, shape, xml } from '@mangler/mangler';
import { DOMParser, type Element } from '@xmldom/xmldom';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';

const name = fc.constantFrom('a', 'b', 'c', 'é', '__proto__', 'constructor');
const word = fc.constantFrom(
  '',
  ' ',
  '\n',
  '007',
  ' x y ',
  '&amp;lt;',
  '&#x1F600;',
  'ü😀',
  '&quot;',
);
const text = fc.oneof(word, fc.constantFrom('<![CDATA[<&>]]>', '<!-- <a> -->', '<?pi x?>'));
const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      name,
      fc.uniqueArray(fc.tuple(name, word), { maxLength: 2, selector: ([key]) => key }),
      fc.array(fc.oneof({ maxDepth: 3 }, text, tie('element'), tie('element')), { maxLength: 4 }),
    )
    .map(([tag, attributes, inside]) => {
      const start = tag + attributes.map(([key, value]) => ` ${key}="${value}"`).join('');
      return inside.length > 0 ? `<${start}>${inside.join('')}</${tag}>` : `<${start}/>`;
    }),
}));

const childrenOf = (parent: Element) =>
  [...parent.childNodes].filter(({ nodeType }) => nodeType === 1) as Element[];
const named = (parent: Element, tag: string) =>
  childrenOf(parent).filter(({ tagName }) => tagName === tag);

function textOf(parent: Element) {
  const parts = [...parent.childNodes].map(({ nodeType, nodeValue }) =>
    nodeType === 1 ? '|' : nodeType === 3 || nodeType === 4 ? nodeValue : '',
  );
  const texts = parts.join('').split('|');
  return texts.flatMap((part) => part.trim() || []).join(' ');
}

/** The value of an element, by the manual's rules, given all the elements at its path. */
function valueOf(one: Element, all: Element[]): unknown {
  const hasMore = all.some((peer) => peer.attributes.length + childrenOf(peer).length > 0);
  if (!hasMore && all.some(textOf)) return textOf(one) || null;
  const below = (tag: string) => all.flatMap((peer) => named(peer, tag));
  return Object.fromEntries([
    ...[...one.attributes].map(({ name, value }) => [
      below(name)[0] ? `@${name}` : name,
      value.trim(),
    ]),
    ...childrenOf(one).map(({ tagName }) => {
      const values = named(one, tagName).map((child) => valueOf(child, below(tagName)));
      return [tagName, all.some((peer) => named(peer, tagName)[1]) ? values : values[0]];
    }),
    ...(textOf(one) ? [['#text', textOf(one)]] : []),
  ] as [string, unknown][]);
}

const sorted = (items: unknown[]) => items.map((item) => JSON.stringify(item)).sort();

it('reads XML as xmldom does, wherever it is cut', async () => {
  const filter = fc.constantFrom('a', 'b[].c', '^?.a', 'a[1]', '?');
  const method = fc.constantFrom('add' as const, 'push' as const);
  const size = fc.integer({ min: 1, max: 30 });
  const property = fc.asyncProperty(
    element,
    size,
    filter,
    method,
    async (source, step, at, method) => {
      const root = new DOMParser().parseFromString(source, 'text/xml').documentElement!;
      const want = { [root.tagName]: valueOf(root, [root]) };
      const bytes = Buffer.from(source);
      const chunks = Array.from({ length: Math.ceil(bytes.length / step) }, (_, index) =>
        bytes.subarray(index * step, (index + 1) * step),
      );
      const { value } = await readValue(chunks, { format: xml });
      expect(JSON.stringify(value)).toBe(JSON.stringify(want));
      const found = await readRecords(chunks, { format: xml, at, method }).toArray();
      expect(sorted(found)).toEqual(sorted(extract(want, at, { method })));
      const counts = (rows: { filter: string; count: number }[]) =>
        sorted(rows.map(({ filter, count }) => [filter, count]));
      expect(counts((await readShape(chunks, { format: xml })).rows)).toEqual(counts(shape(want)));
    },
  );
  await fc.assert(property, runs(200));
});
