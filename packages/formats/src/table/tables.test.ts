import fc from 'fast-check';
import { TOTAL_WORDS } from '@mangler/core/internal';
import { describe, expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { readRecords } from '../index.js';
import { planOfTable, settleTogether } from '../several-tables.js';
import { hasTotalWord } from './total-words.js';

/** `|` stands for a line end. */
async function read(text: string, options = {}) {
  const stream = readRecords(text.replaceAll('|', '\n'), { format: 'csv', ...options });
  const records = await stream.toArray();
  return { records, cells: records.map(Object.values), notes: stream.notes };
}

const errorOf = (text, options?) =>
  read(text, options).then(
    () => undefined,
    (error) => error,
  );

/** The records that each choice of a file's question gives. */
async function answers(text: string, line: number) {
  const error = await errorOf(text);
  expect(error).toEqual(refusal('syntax', '', { line }));
  const results = error.choices.map(({ options }) => read(text, options).catch(() => ({})));
  return (await Promise.all(results)).map(({ cells }) => cells);
}

const column = async (cells: string[], options?) =>
  (
    await read(`k;v|${cells.map((cell) => `x;${cell}`).join('|')}`, {
      subheader: 'keep',
      ...options,
    })
  ).cells.map(([, value]) => value);

describe('cells', () => {
  // prettier-ignore
  it.each([
    [['$1,200.00', '($9.50)', '7', '$ -'], [1200, -9.5, 7, 0]],
    [['12,50 €', '1.200 €', '3-'], [12.5, 1200, -3]],
    [['8%', '0', '1.1%'], [0.08, 0, 0.011]],
    [['(950)', '12'], [-950, 12]],
    [['(1)', '(2)'], ['(1)', '(2)']],
    [['3.1', '3.10', '3.05'], [3.1, 3.1, 3.05]],
    [['975.7000000000001', '33.333333333333336'], [975.7, 33.333333333333336]],
    [['="01067"', '12345', '=""'], ['01067', '12345', null]],
    [['  a b \t', '" a "', '\u00a0c'], ['a b', ' a ', 'c']],
    [['28.06.2024', '1. 7. 2024', '2024-07-02'], ['2024-06-28', '2024-07-01', '2024-07-02']],
    [['6/28/2024 5:30 PM', '7/1/2024 12:00 AM'], ['2024-06-28T17:30:00', '2024-07-01T00:00:00']],
    [['28-06-2024 10:00:00.25Z', '1-7-2024 9:00 -0330'], ['2024-06-28T10:00:00.250Z', '2024-07-01T09:00:00-03:30']],
    [['28-Jun-69', '1-Jul-68', 'Jun 28, 2024'], ['1969-06-28', '2068-07-01', '2024-06-28']],
    [['2024/6/28', '2024/7/1'], ['2024/6/28', '2024/7/1']],
    [['28.06.24', '01.07.24'], ['28.06.24', '01.07.24']],
    [['28.06.2024', 'open'], ['28.06.2024', 'open']],
  ])('reads %j as %j', async (cells, values) => {
    expect(await column(cells)).toEqual(values);
  });

  it.each([
    [{ dates: 'day-first' }, '2024-05-03'],
    [{ dates: 'month-first' }, '2024-03-05'],
    [{}, '3/5/2024'],
  ])('reads 3/5/2024 with %j', async (options, value) => {
    expect(await column(['3/5/2024'], options)).toEqual([value]);
  });

  it('takes the order of dates from another column, and keeps dots day first', async () => {
    expect((await read('a,b,c|6/28/2024,3/5/2024,03.05.2024')).cells).toEqual([
      ['2024-06-28', '2024-03-05', '2024-05-03'],
    ]);
    expect(await column(['28.06.2024'], { dates: 'month-first' })).toEqual(['2024-06-28']);
    expect(await column(['28.06.2024'], { dates: 'text' })).toEqual(['28.06.2024']);
  });

  // prettier-ignore
  it.each([
    [['5', '$6', '€7', '8%'], [5, 6, '€7', '8%']],
    [['5%', '0', '6', '$7'], [0.05, 0, '6', '$7']],
    [['28.06.2024', '31.06.2024', '="1"'], ['2024-06-28', '31.06.2024', '1']],
    [['', '28.06.2024', '1.7.2024'], [null, '2024-06-28', '2024-07-01']],
  ])('holds %j to its first row, and says so', async (cells, values) => {
    expect(await column(cells, { sample: 1 })).toEqual(values);
  });

  it('keeps every cell as written on request', async () => {
    const { cells } = await read('a,b,c,d,e| x ,1.50,="01",28.06.2024,  ', { numbers: 'text' });
    expect(cells).toEqual([[' x ', '1.50', '="01"', '28.06.2024', '  ']]);
  });

  it('gives the columns that `types` does not name the type of *', async () => {
    const types = { '*': 'text', b: 'number' };
    expect((await read('a,b,c|1,2,true', { types })).cells).toEqual([['1', 2, 'true']]);
  });

  it('refuses to add currencies', async () => {
    expect(await errorOf('k,v|a,$1|b,€2', { types: { v: 'number' } })).toEqual(
      refusal('syntax', 'another currency', { line: 3, field: 'v' }),
    );
  });

  it.each(['a;b|4711.01;1.200', 'a\tb|27217.0\t1,200', 'a,b|x,1.200 €'])(
    'asks about the second number in %j',
    async (text) => {
      expect((await answers(text, 2)).map((cells) => cells[0][1])).toContain(1200);
    },
  );

  it.each([
    ['a,b,c|007,008,1', {}, [[7, 8, 1]], 1],
    [
      'a,b,c|1,2,3|NA,-,4',
      {},
      [
        [1, 2, 3],
        [null, null, 4],
      ],
      0,
    ],
    [
      'a;b|1.200;2.400|7;8|open;shut',
      { numbers: 'comma', footer: 'keep' },
      [
        [1200, 2400],
        [7, 8],
      ],
      -1,
    ],
  ])(
    'has one note on %j, whose advice settles both columns',
    async (text, options, cells, pick) => {
      const { notes } = await read(text, options);
      expect(notes).toMatchObject([{ field: 'a', message: expect.stringContaining('for "b"') }]);
      const mentions = notes[0].parts.filter((part) => part.option);
      const advice = (pick < 0 ? mentions : [mentions[pick]]).map(({ option, value }) => [
        option,
        value,
      ]);
      const again = await read(text, { ...options, ...Object.fromEntries(advice) });
      expect(again.cells).toEqual(cells);
      expect(again.notes.filter(({ code }) => code !== 'bad-lines')).toEqual([]);
    },
  );
});

describe('rows', () => {
  // prettier-ignore
  it.each([
    ['k,n|Acme,100|Acme,50|Total for Acme,150|Bolt,25|Total for Bolt,25|TOTAL,175', 4, 3],
    ['k;n|Köln;0,5|Köln;0,75|Köln Ergebnis;1,25|Ulm;0|Ulm Ergebnis;0|Bonn;3', 4, 4],
    ['k,n|Total,30|a,10|b,20', 2, 2],
    ['k,n|Total,45|Total A,30|a,10|b,20|Total B,15|c,7|d,8', 2, 4],
    ['d,k,n|1,a,100|2,b,50|,,150|3,c,1', 4, 3],
    ['y,k,n,p|2024,a,5,50%|2024,b,7,50%|2024,Total,12,7%|2025,a,1,1%', 4, 3],
    ['k,n|z,1|a,"$1,000.10"|b,$20.20|Sum,"$1,020.30"|c,$1', 5, 4],
    ['k,n|a,1|Subtotal,9|b,6|c,6|Subtotal,12|d,2', 6, 4],
    ['k,n|a,3|b,8|Total x,11|c,4|Total y,4|e,1|Total of both,15|f,2', 4, 5],
    ['k,n|a,3.33|b,3.33|c,3.33|Abc Total,10.00|d,5|Grand Total,15.00', 7, 4],
    ['k,n|a,1|# b,50|c,2', 3, 2],
    ['k,n|a,1|b,2||Source: us|c,3', 5, 2],
    ['k,n|a,1|b,2|,|Checked,yes', 5, 2],
    ['k,t|a,x|b,y||item,qty|p,1|q,2', 5, 2],
  ])('asks about %j on line %i, and can keep %i rows', async (text, line, count) => {
    expect((await answers(text, line)).map((cells) => cells?.length)).toContain(count);
  });

  it.each([
    'k,n|Alien,7|Total Recall,9|Up,4',
    'k,n|a,1|b,2|c,3',
    'k,n|a,1|b,2|Total Recall,3|c,3',
    'k,n|a,12|b,0|Total Recall,12|c,3',
    'k,p|a,50%|b,50%|Total Recall,100%|c,3%',
    'k,t,n|a,x,10|b,y,20|,word,30|c,z,1',
    'k,n|North,|a,1||South,|b,2',
    'k,d,n|a,2024-01-01,1||b,2024-01-02,open|c,2024-01-03,2',
    'k,a,b|x,**,**|y,**,**|z,1,2|w,3,4',
    'k|# a|b',
  ])('takes all of %j as data', async (text) => {
    expect((await read(text)).cells).toHaveLength(text.split('|').filter(Boolean).length - 1);
  });

  it('gives the first of two tables alone, and reads no further', async () => {
    const text =
      'k,d,n|a,2024-01-01,5|b,2024-01-02,6||Node,Heard,Channel|n,2024-01-01,11|m,2024-01-01,1';
    expect((await read(text, { footer: 'skip' })).cells).toHaveLength(2);
    function* endless() {
      yield `k,n\n${'a,1\n'.repeat(50)}\nNotes\n`;
      for (;;) yield 'x,"\n';
    }
    expect(await readRecords(endless(), { footer: 'skip', sample: 1 }).toArray()).toHaveLength(50);
  });

  it('still asks about the details above a statement when totals are left out', async () => {
    const text = 'Account;Giro|From;01.05.2024|To;31.05.2024||Day;Who;Paid|01.05.2024;a;5';
    expect((await errorOf(text, { footer: 'skip' })).choices[0].options).toEqual({ headerLine: 5 });
  });

  it('finds a subtotal of more rows than it keeps, after many that were none', async () => {
    const noise = Array.from({ length: 150 }, (_, at) => `Total assets ${at},-0.5|x,0.001|`).join(
      '',
    );
    const text = `k,n|${noise}a,5|b,6.5|One total,11.5|${'c,2|'.repeat(3000)}Two total,6000|d,1`;
    expect((await read(text, { footer: 'skip' })).cells).toHaveLength(3303);
  });

  it('knows each of its words for a total', () => {
    expect(TOTAL_WORDS.filter((word) => !hasTotalWord(word.toUpperCase(), 'alone'))).toEqual([]);
  });
});

describe('headers', () => {
  // prettier-ignore
  it.each([
    ['ann@example.org|bob@example.org', 1, [['ann@example.org'], ['bob@example.org']]],
    ['10.0.0.1|10.0.0.2', 1, [['10.0.0.1'], ['10.0.0.2']]],
    ['fe80::1|fe80::2', 1, [['fe80::1'], ['fe80::2']]],
    ['a,https://a.org|b,www.b.org', 1, [['a', 'https://a.org'], ['b', 'www.b.org']]],
    ['123e4567-e89b-12d3-a456-426614174000,a|123e4567-e89b-12d3-a456-426614174001,b', 1,
      [['123e4567-e89b-12d3-a456-426614174000', 'a'], ['123e4567-e89b-12d3-a456-426614174001', 'b']]],
    ['a,£5.00|b,£6.00', 1, [['a', 5], ['b', 6]]],
    ['7 Nov 2013,a|9 Oct 2013,b', 1, [['2013-11-07', 'a'], ['2013-10-09', 'b']]],
    ['a,1,2,3|b,4,5,6', 1, [['a', 1, 2, 3], ['b', 4, 5, 6]]],
    ['k,n|Key,How many?|id-a,id-b|a,1|b,2', 2, [['a', 1], ['b', 2]]],
    ['Device,X|Mode,fast|Rate,10|t,v|0,1|1,2', 4, [[0, 1], [1, 2]]],
    ['Town,Ulm,|Height,478,|k,v,w|a,2,3|b,4,5', 3, [['a', 2, 3], ['b', 4, 5]]],
    ['t\ty|"Low\t1|Mix 12"\t2', 2, [['"Low', 1], ['Mix 12"', 2]]],
    ['a,"b|x,y|z,5"|v,w', 1, [['x', 'y'], ['z', '5"'], ['v', 'w']]],
  ])('asks about %j on line %i, and one choice is right', async (text, line, cells) => {
    expect(await answers(text, line)).toContainEqual(cells);
  });

  it.each(['team,0,1,2|a,5,6,7', ',0,1|a,5,9', 'k,25%,50%|a,5,9', 'k,Jan 28 2024|a,3'])(
    'takes the first row of %j as names',
    async (text) => expect((await read(text)).cells).toHaveLength(1),
  );

  it.each(['a,"b|x,1|y,2', '"a;b|x;1|y;2', 'a\t"b|x\t1', 'a,"b|x,1|"y",2'])(
    'refuses the quote left open in %j',
    async (text) => expect(await errorOf(text)).toEqual(refusal('syntax', 'quote', { line: 1 })),
  );
});

it('gives the same records however a table is spelled', async () => {
  const record = fc.record(
    {
      who: fc.constantFrom('Ada', 'Müller, Bo', 'Cy "C" Li', 'Di; Ed'),
      day: fc.date({
        min: new Date('1990-01-01'),
        max: new Date('2040-01-01'),
        noInvalidDate: true,
      }),
      cents: fc.integer({ min: -9e8, max: 9e8 }),
      share: fc.integer({ min: 0, max: 1000 }),
    },
    { noNullPrototype: true },
  );
  const spelling = fc.record({
    separator: fc.constantFrom(',', ';', '\t', '|'),
    locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'pt-BR'),
    currency: fc.constantFrom(undefined, 'USD', 'EUR', 'GBP'),
    currencySign: fc.constantFrom('standard', 'accounting'),
    date: fc.constantFrom('Y-M-D', 'D.M.Y', 'M/D/Y', 'D/M/Y', 'D-N-Y', 'N D, Y'),
    padding: fc.constantFrom('', ' ', '   '),
    title: fc.constantFrom('', 'Sales\n', 'Sales of the year\n\n'),
    newline: fc.constantFrom('\n', '\r\n'),
    sample: fc.constantFrom(undefined, 3),
  });
  const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const first = { who: 'Ada', day: new Date('2024-06-28'), cents: 123_456, share: 125 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(record, { minLength: 1, maxLength: 40, size: 'max' }),
      spelling,
      async (rest, how) => {
        const { separator, locale, currency, currencySign, padding } = how;
        const style = currency && {
          style: 'currency',
          currency,
          currencySign,
          currencyDisplay: 'narrowSymbol',
        };
        const money = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, ...style });
        const percent = new Intl.NumberFormat(locale, {
          style: 'percent',
          minimumFractionDigits: 1,
        });
        const isoOf = (day) => day.toISOString().slice(0, 10);
        const spellDay = (day) => {
          const [Y, M, D] = isoOf(day).split('-');
          return how.date.replace(/[YMDN]/g, (part) => ({ Y, M, D, N: months[M - 1] })[part]);
        };
        const write = (cell) =>
          cell.includes(separator) || cell.includes('"')
            ? `"${cell.replaceAll('"', '""')}"`
            : padding + cell + padding;
        const table = [first, ...rest];
        const lines = [
          ['who', 'day', 'paid', 'share'],
          ...table.map(({ who, day, cents, share }) => [
            who,
            spellDay(day),
            money.format(cents / 100),
            percent.format(share / 1000),
          ]),
        ].map((cells) => cells.map(write).join(separator));
        const text = how.title + lines.join(how.newline);
        expect(await readRecords(text, { sample: how.sample }).toArray()).toEqual(
          table.map(({ who, day, cents, share }) => ({
            who,
            day: isoOf(day),
            paid: cents / 100,
            share: share / 1000,
          })),
        );
      },
    ),
    runs(300),
  );
});

describe('several tables', () => {
  async function together(...texts: string[]) {
    const plans = await Promise.all(
      texts.map((text) => planOfTable(text.replaceAll('|', '\n'), {})),
    );
    const settled = settleTogether(plans);
    const results = await Promise.all(texts.map((text, at) => read(text, settled[at].options)));
    return { cells: results.map(({ cells }) => cells[0]), settled };
  }

  it('share the order of dates and the decimal mark', async () => {
    const { cells, settled } = await together('d;n|3/5/2024;1.200', 'd;n|28/6/2024;2,5', '');
    expect(cells).toEqual([['2024-05-03', 1200], ['2024-06-28', 2.5], undefined]);
    expect(settled[0].schema).toEqual(settled[1].schema);
  });

  it('share neither where they disagree', async () => {
    const { cells } = await together('d,n|3/5/2024,1.200', 'd;n|28/6/2024;2,5', 'd;n|6/28/2024;1');
    expect(cells[0]).toEqual(['3/5/2024', 1.2]);
  });

  it('keep as text a column that has a currency for each', async () => {
    const { cells, settled } = await together('k,n|a,$5', 'k,n|b,€6', 'k,n|c,$7');
    expect(cells.map(([, n]) => n)).toEqual(['$5', '€6', '$7']);
    expect(settled[0].schema.fields[1]).toEqual({ name: 'n', type: 'text' });
  });

  it('name the file whose layout is in doubt', async () => {
    await expect(planOfTable('a,1\n', { name: 'f' })).rejects.toMatchObject({ file: 'f' });
  });
});

describe('the end of a short table', () => {
  it.each([
    ['No,Who,Amount|1,A,10|2,B,20|3,C,35|3 invoices,,65', 5],
    ['Text,Out,In,Left|Rent,500,,500|Acme,,250,750|Fee,5,,745|Closing,505,250,745', 5],
    ['Who,No,Amount|Acme,,|,1,100|Bolt,,|,2,70||"Tuesday, 6 Feb - Accrual basis"', 7],
  ])('asks about the last row of %s, and can leave it out', async (text, line) => {
    const [without, whole] = await answers(text, line);
    expect(without.map(String)).toEqual(whole.slice(0, -1).map(String));
  });

  it.each([
    'No,Who,Amount|1,A,10|2,B,20|3,,30',
    'Who,Amount|A,10|B,20|C,30|D,60',
    'Who,No,Amount|Acme,,|,1,100||Bolt,,|,2,70||Cole,,',
  ])('takes every row of %s', async (text) => {
    expect((await read(text)).records).toHaveLength(text.split(/\|+/).length - 1);
  });
});

it('offers to join a header whose names reach over several columns', async () => {
  const text = 'Dept,2023,,2024,|Dept,Q1,Q2,Q1,Q2|A,1,2,4,8|B,5,6,7,9';
  const { options } = (await errorOf(text, { headerLine: 1 })).choices[1];
  expect((await read(text, { headerLine: 1, ...options })).records[0]).toEqual({
    Dept: 'A',
    '2023 Q1': 1,
    '2023 Q2': 2,
    '2024 Q1': 4,
    '2024 Q2': 8,
  });
});
