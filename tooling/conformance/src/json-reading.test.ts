import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import * as m from '@mangler/mangler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';

async function outcome(source: m.ReadSource, options?: m.ReadRecordsOptions) {
  const stream = m.readRecords(source, options);
  const records: unknown[] = [];
  let fault: object | undefined;
  try {
    for await (const record of stream) records.push(record);
  } catch (error) {
    if (!(error instanceof m.ManglerError)) throw error;
    fault = { ...error, message: error.message };
  }
  return { records, fault, notes: stream.notes };
}

function cut<Whole extends string | Uint8Array>(whole: Whole, sizes: number[]): Whole[] {
  const chunks: Whole[] = [];
  for (let at = 0; at < whole.length;) {
    chunks.push(whole.slice(at, (at += sizes[chunks.length % sizes.length]!)) as Whole);
  }
  return chunks;
}

const name = fc.constantFrom('a', 'b', 'A', 'c1', 'a.b', 'a name of some length', 'é"\\');
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 5, depthSize: 'large' },
    fc.constantFrom(0, -1.5, 2e-7, 1e21, null, true, false, '', 'x', '"a":[\n', '😀\u0001'),
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.dictionary(name, tie('tree'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));
const indent = fc.constantFrom('', '', ' ', '\t');
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 });

const scraps = [...',:"0.-+e[]{}\\ \n\r\t/u\u00a0', '', '', 'null', '\\u00e9', '"a":1,'];
const longNumbers = ['12345678901234567890', '.1234567890123456789', 'e999'];

function mutated(texts: fc.Arbitrary<string>, inserts: string[]) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...inserts)), {
    maxLength: 2,
  });
  return fc.tuple(texts, edits).map(([text, changes]) => {
    const characters = [...text];
    for (const [at, length, insert] of changes)
      characters.splice(at % (characters.length + 1), length, insert);
    return characters.join('');
  });
}

const step = fc.constantFrom(
  '.a',
  '.a',
  '.b',
  '.c1',
  '.?',
  '.*',
  '[]',
  '[1]',
  '.0',
  '.a|b',
  '.c?',
  '["a.b"]',
);
const textFilter = fc
  .tuple(fc.constantFrom('', '^'), fc.array(step, { minLength: 1, maxLength: 3 }))
  .map(([anchor, steps]) => anchor + steps.join('').replace(/^\./, ''));
const filter = fc.oneof(
  { arbitrary: textFilter, weight: 6 },
  { arbitrary: fc.array(textFilter, { maxLength: 2 }), weight: 2 },
  { arbitrary: fc.constantFrom(/a$/, /\[1\]\.b$/), weight: 1 },
);
const sometimes = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary: value, weight: 1 });
const searching = fc.record({
  test: sometimes(
    fc.constantFrom<(value: unknown) => unknown>(
      Array.isArray,
      (value) => typeof value !== 'object',
    ),
  ),
  ignoreCase: sometimes(fc.boolean()),
  throughArrays: sometimes(fc.boolean()),
  skip: sometimes(filter),
  maxDepth: sometimes(fc.nat(4)),
  limit: sometimes(fc.nat(4)),
  method: sometimes(fc.constant('push' as const)),
});

describe('generated text', { timeout: 120_000 }, () => {
  it('is accepted exactly when JSON.parse accepts it, whether it is built, searched or passed', async () => {
    const texts = fc
      .tuple(fc.oneof(tree, fc.jsonValue({ stringUnit: 'binary' })), indent)
      .map(([value, space]) => JSON.stringify(value, null, space));
    const property = fc.asyncProperty(mutated(texts, scraps), async (inner) => {
      const text = `{"x":${inner}}`;
      let expected: unknown;
      try {
        expected = JSON.parse(text, (_, value: unknown) => {
          if (value === Infinity || value === -Infinity) throw new RangeError('too large');
          return value;
        });
      } catch {
        expected = undefined;
      }
      const read = await m.readValue(text).catch(() => undefined);
      // Several values in a row are no fault for us.
      fc.pre(read?.format !== 'jsonl');
      expect(read !== undefined).toBe(expected !== undefined);
      if (read?.notes.length === 0) expect(read.value).toEqual(expected);
      for (const at of ['^none', 'none', 'n?ne', '^x']) {
        expect((await outcome(text, { at })).fault === undefined).toBe(expected !== undefined);
      }
    });
    await fc.assert(property, runs(1000));
  });

  it('gives the same records, notes and error wherever the chunks are cut', async () => {
    const texts = fc
      .tuple(fc.array(tree, { maxLength: 5 }), indent, fc.constantFrom('\n', '\r\n', '\n\n', ' '))
      .map(([values, space, gap]) =>
        values.map((value) => JSON.stringify(value, null, space)).join(gap),
      );
    const options = fc.record({
      format: fc.constantFrom(undefined, 'json' as const, 'jsonl' as const),
      at: sometimes(filter),
      located: sometimes(fc.boolean()),
      badLines: sometimes(fc.constant('skip' as const)),
      strict: sometimes(fc.boolean()),
      maxRecordLength: sometimes(fc.nat(60)),
    });
    const inserts = [...scraps, ...longNumbers, ...longNumbers];
    const property = fc.asyncProperty(
      mutated(texts, inserts),
      options,
      sizes,
      async (text, given, by) => {
        const whole = await outcome(text, given);
        expect(await outcome(cut(text, by), given)).toEqual(whole);
        expect(
          await outcome(cut(new TextEncoder().encode(text), [(by[0]! % 3) + 1]), given),
        ).toEqual(whole);
      },
    );
    await fc.assert(property, runs(600));
  });

  const documents = fc
    .tuple(fc.array(tree, { minLength: 1, maxLength: 3 }), indent)
    .map(([values, space]) => ({
      document: values.length > 1 ? values : values[0],
      text: values.map((value) => JSON.stringify(value, null, space)).join('\n'),
    }));

  it('has at find what extract finds, and says where', async () => {
    const property = fc.asyncProperty(
      documents,
      filter,
      searching,
      async ({ document, text }, at, options) => {
        const expected = m.extract<unknown>(document, at, options);
        expect(await m.readRecords(text, { ...options, at }).toArray()).toEqual(expected);
        const located = await m.readRecords(text, { ...options, at, located: true }).toArray();
        expect(located.map(({ value }) => value)).toEqual(expected);
        expect(located.map(({ path }) => m.getPath(document, path))).toEqual(expected);
      },
    );
    await fc.assert(property, runs(1500));
  });

  it('gives the same for a line of names, whose elements are taken whole, as with located', async () => {
    const around = (inner: fc.Arbitrary<unknown>, key: string) =>
      fc.tuple(tree, inner, tree).map(([x, value, y]) => ({ x, [key]: value, y }));
    const element = fc.oneof({ arbitrary: around(around(tree, 'b'), 'a'), weight: 5 }, tree);
    const texts = fc
      .tuple(fc.array(element, { maxLength: 5 }), indent)
      .map(([elements, space]) => JSON.stringify(elements, null, space));
    const inserts = [...scraps, ...longNumbers, '"b":2,', '"\\u0062":2,'];
    const at = fc.constantFrom('^[].a.b', '^[].a', '^[].x', '^[].a.y', '^[].a.b.a');
    const property = fc.asyncProperty(
      mutated(texts, inserts),
      fc.record({ at, throughArrays: fc.boolean(), limit: sometimes(fc.nat(4)) }),
      async (text, options) => {
        const located = await outcome(text, { ...options, located: true });
        const records = (located.records as m.LocatedRecord[]).map(({ value }) => value);
        expect(await outcome(text, options)).toEqual({ ...located, records });
      },
    );
    await fc.assert(property, runs(1500));
  });

  it('has the shape that shape finds', async () => {
    const options = fc.record({ maxDepth: sometimes(fc.nat(4)), maxKeys: sometimes(fc.nat(3)) });
    const property = fc.asyncProperty(documents, options, async ({ document, text }, given) => {
      expect((await m.readShape(text, given)).rows).toEqual(m.shape(document, given));
    });
    await fc.assert(property, runs(500));
  });
});

describe('real files', () => {
  const folder = new URL('../node_modules/vega-datasets/data/', import.meta.url);

  it.each(readdirSync(folder).filter((file) => file.endsWith('.json')))(
    'reads %s as JSON.parse does',
    async (file) => {
      const bytes = readFileSync(new URL(file, folder));
      const { value, format } = await m.readValue(bytes);
      expect(format).toBe('json');
      expect(isDeepStrictEqual(value, JSON.parse(bytes.toString()))).toBe(true);
    },
    60_000,
  );

  it("has at find what extract finds in MDN's data", async () => {
    const path = createRequire(import.meta.url).resolve('@mdn/browser-compat-data');
    const data: unknown = JSON.parse(readFileSync(path, 'utf8'));
    // Written again, so that the file's order of keys is that of the objects.
    const text = JSON.stringify(data);
    for (const at of [
      'mdn_url',
      'status.deprecated',
      '^css.properties.?.__compat.tags',
      'flags[0]',
    ]) {
      const expected = m.extract(data, at);
      expect(expected.length).toBeGreaterThan(100);
      expect(isDeepStrictEqual(await m.readRecords(text, { at }).toArray(), expected)).toBe(true);
    }
  }, 60_000);
});
