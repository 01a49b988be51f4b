import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../tooling/config/test-helpers.js';
import { compileLambda } from './index.js';

// The only tests that generate code: the JavaScript engine is their reference.
// eslint-disable-next-line @typescript-eslint/no-implied-eval
const engine = (source) => new Function('$', `'use strict'; return (${source}\n)`);

const record = () => ({
  n: 7,
  half: -2.5,
  s: 'a,b c',
  digits: '12',
  list: [3, 1, 20, 1],
  mixed: ['b', 2, [1, [true]], , undefined, { k: 1 }],
  o: { k: 1, 10: 'ten' },
  at: new Date(1e12),
  big: 6n,
});

function outcome(run) {
  try {
    return { value: run() };
  } catch (error) {
    return { error: error as Error & { code?: string } };
  }
}

function expectSame(source, reference = source) {
  const theirs = outcome(() => engine(reference)(record()));
  const ours = outcome(() => compileLambda(source, { allowRegex: true })(record()));
  if (theirs.error) {
    expect(ours.error?.name, source).toBe('ManglerError');
    return;
  }
  // The forms that we refuse on purpose have tests of their own.
  if (
    /be chained|its own comparison|looks for a key|too many|BigInt in/.test(
      ours.error?.message ?? '',
    )
  )
    return;
  expect(ours, source).toStrictEqual(theirs);
}

// No `null` arises here, since ordering it is the one operation that differs.
const atom = fc.constantFrom(
  ...['0', '1', '2', '3', '.5', '1e1', '0x10', 'NaN', 'Infinity', 'true', 'false', 'undefined'],
  ...["''", "'a'", "'2'", "','", "' b'", "'$&$&'", '[]', '[2]', '({})'],
  ...Object.keys(record()).map((key) => `$.${key}`),
  '$.missing',
);
const binary = fc.constantFrom(
  ...'+ - * / % ** & | ^ << >> >>> < <= > >= == != === !== && || ??'.split(' '),
);
const words = (text) => fc.constantFrom(...(text.split(' ') as string[]));
const join = (template: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: template }, ...values));

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const e = tie('expression');
  const args = fc.array(e, { maxLength: 2 }).map((list) => list.join(', '));
  const text = fc.oneof(words('$.s $.digits'), join`String(${e})`);
  const list = fc.oneof(words('$.list $.mixed'), join`[${args}]`);
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      atom,
      join`${e} ${binary} ${e}`,
      join`${e} ${binary} ${atom} ${binary} ${e}`,
      join`(${e})`,
      join`${words('- + ! ~ typeof')} ${e}`,
      join`${e} ? ${e} : ${e}`,
      join`[${e}, ...${list}]`,
      join`({a: ${e}, [${e}]: 1, ...${e}})`,
      join`\`<\${${e}}>\``,
      join`${fc.oneof(text, list)}[${atom}]`,
      join`${words('Number String Boolean parseInt parseFloat isNaN isFinite Number.isInteger Number.isNaN Number.isFinite Array.isArray Math.max Math.min Math.round Math.pow Math.hypot Object.keys Object.values Object.entries JSON.stringify Date.UTC')}(${args})`,
      join`${text}.${words('at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf replace replaceAll slice split startsWith substring toLowerCase toUpperCase trim trimEnd trimStart')}(${args})`,
      join`${text}.${words('padEnd padStart repeat')}(${words('0 2 9 -1 NaN')}, ${e})`,
      join`${list}.${words('at concat flat includes indexOf lastIndexOf join slice toReversed toString')}(${args})`,
      join`${list}.${words('map filter find findIndex findLast findLastIndex some every flatMap reduce reduceRight')}((x, y) => (x ${binary} y ${binary} ${e}))`,
      join`${list}.toSorted()`,
      join`Number(${e}).${words('toFixed toPrecision toExponential toString')}(${atom})`,
    ),
  };
});

it('gives what the engine gives, or refuses where it does, for generated expressions', () => {
  fc.assert(
    fc.property(expression, (source) => expectSame(source)),
    runs(4000, 41),
  );
});

it.each([
  String.raw`'\x41\u0042\u{1F600}\0\b\f\n\r\t\v\q\'\\' + "\""`,
  "'a\\\nb' + `c\r\nd\re`",
  '`a${`b${{ k: 1 }.k}`}$ {} ${4 / 2}`',
  '[0b11, 0o17, 0XfF, 1_000, 1., 1.e2, 2e-1, 1..toString(), $.n?.5:1, 8 / 2 / 2, [8][0] / 2]',
  '[null == undefined, null == 0, null === null, null != $.o, null ?? 1, null + 1, `${null}`]',
  '[$.at + 1, $.at - 1, $.at > 5, $.at == $.at.toString(), -$.at, $.list == "3,1,20,1"]',
  '[$.big * $.big, -$.big, $.big + "", $.big == "6", $.big << $.big, $.big.toString(2)]',
  '["k" in $.o, 10 in $.o, 3 in $.mixed, "length" in $.list, { in: 4 }.in / 2]',
  '[$.o?.["k"], $.s["length"], $.s["trim"](), { $ }, { 1.0: 1, "a b": 2, if: 3, }, [..."a😀"]]',
  '[$.list.map(Math.sqrt), ["10", "10", "10"].map(parseInt), $.mixed.filter(Boolean)]',
  '[$.list.toSorted((a, b) => b - a), $.mixed.slice().sort(), $.mixed.slice().reverse()]',
  '[$.list.map((a, i, all) => all === $.list), $.list.reduce((a, b) => a + b, "")]',
  '$.list.map(a => $.list.map($ => $ * a).map(() => a))',
  '[Math.PI, Math.max(...$.list), JSON.parse(\'{"a":[1,{}],"__proto__":2}\')]',
  '[JSON.stringify($.o, ["k", 10, {}], 2), JSON.stringify([$.at, $.mixed], null, "--")]',
  'Object.fromEntries([["a", 1], [25, 2], ["__proto__", 3], { 0: "b" }])',
  '[new Date(2020, 1, 30), new Date("2020-01-02"), new Date($.at), new Date(null), Date.parse("2020")]',
  '[$.at.getDay(), $.at.getUTCFullYear(), $.at.toISOString(), $.at.toJSON(), $.at.toDateString()]',
  '[$.at.toLocaleString(), $.at.toLocaleDateString(), $.at.toLocaleTimeString("de")]',
  '[$.at.toLocaleString("fr", { timeZone: "Asia/Tokyo" }), $.at.toLocaleDateString("en", { hour: "2-digit" })]',
  '[$.at.toLocaleDateString(["de"], { month: "long" }), $.at.toLocaleString("en", { dateStyle: "full" })]',
  '[$.at.toLocaleDateString("ja-u-ca-japanese"), new Date(NaN).toLocaleString("en")]',
  '$.at.toLocaleDateString("en", { timeStyle: "full" })',
  '[1234.5.toLocaleString(), 1e30.toLocaleString("de"), $.big.toLocaleString("en", { style: "percent" })]',
  '[[1e4, [$.at], "x", null].toLocaleString("de"), $.o.toLocaleString(), true.toString()]',
  '["a10".localeCompare("a9"), "a10".localeCompare("a9", undefined, { numeric: true })]',
  '["é".normalize("NFD"), "ﬁ".normalize("NFKC"), "e\\u0301".repeat(40).normalize(), "straßenbahn".toUpperCase()]',
  '[/b/i.test("B"), $.s.match(/(\\w),/)[1], $.s.search("c"), $.s.split(/[,/ ]/), `${/x/g}`]',
  '[$.s.replace(/\\w/g, "[$&]"), $.s.replaceAll(/z/g, ""), $.s.replace("b", "$`$\'$$")]',
  '$.s.includes(/a/)',
  '1..toLocaleString(null)',
  '1..toLocaleString("no such locale")',
  '1 /* one */ + // and\n 2',
])('agrees with the engine on %s', (source) => {
  expectSame(source);
  expect(outcome(() => compileLambda(source, { allowRegex: true })).error).toBeUndefined();
});
