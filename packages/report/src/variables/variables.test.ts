import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';

const valueOf = (type, given?, options = {}) =>
  runReport(`select([{{v:${type} My box}}])`, [0], { v: given }, options).rows[0]![0];

describe('a variable with a type', () => {
  it('is listed with what was declared, at any one mention', () => {
    const { variables } = compileReport(
      `select([{{a}}, {{a:number = -1.5 The least}}, {{b:['x y', "z]", 3]? Pick}}, {{c:date=today()}},
        {{d:text="two words" D}}, {{e:boolean=false}}, {{f:g}}, {{h:i:date="1 Mar 2024"}}, {{j:numbers}}, {{e:boolean=false}}])`,
    );
    expect(variables).toEqual([
      { name: 'a', label: 'The least', type: 'number', default: -1.5 },
      { name: 'b', label: 'Pick', type: 'choice', choices: ['x y', 'z]', 3], optional: true },
      { name: 'c', label: 'c', type: 'date', default: 'today()' },
      { name: 'd', label: 'D', type: 'text', default: 'two words' },
      { name: 'e', label: 'e', type: 'boolean', default: false },
      { name: 'f:g', label: 'f:g' },
      { name: 'h:i', label: 'h:i', type: 'date', default: '2024-03-01' },
      { name: 'j:numbers', label: 'j:numbers' },
    ]);
  });

  it.each([
    ['number', ' 007 ', 7],
    ['number', '12345678901234567891', 12345678901234567891n],
    ['number=5', 0, 0],
    ['number=5', ' ', 5],
    ['number?', undefined, null],
    ['text', 12, '12'],
    ['text', ' 007 ', '007'],
    ['text=""', null, ''],
    ['boolean', 'on', true],
    ['boolean', 'No', false],
    ['boolean=true', 0, false],
    ['date', 'Mar 5, 2024', '2024-03-05'],
    ['date', new Date('2024-03-05T23:30Z'), '2024-03-06'],
    ['date=today()', '', '2024-07-01'],
    ['[2023, 2024]', '2024.0', 2024],
    ['["1", "b"]', 1, '1'],
    ['[true, false]', 'false', false],
    ['["a", "b"]="b"', undefined, 'b'],
  ])('reads %s from %s', (type, given, value) => {
    const options = { timeZone: 'Europe/Oslo', now: new Date('2024-06-30T23:00Z') };
    expect(valueOf(type, given, options)).toBe(value);
  });

  it.each([
    ['number', '1,200', 'must be a number'],
    ['number', Infinity, 'must be a number'],
    ['number', undefined, 'is blank'],
    ['text', ['a'], 'must be text'],
    ['boolean', {}, 'must be true or false'],
    ['date', '05/03/2024', 'must be a date'],
    ['date', '2024-03', 'must be a date'],
    ['["a","b"]', 'c', 'must be one of "a", "b", not "c"'],
    [`[${[...Array(20).keys()].join()}]`, 30, '11 and its other choices'],
  ])('refuses for %s the value %s by its label', (type, given, words) => {
    expect(() => valueOf(type, given)).toThrow(refusal('argument', '"My box"'));
    expect(() => valueOf(type, given)).toThrow(words);
  });

  it.each([
    ['{{v:[]}}', 'The choices'],
    ['{{v:[North]}}', 'The choices'],
    ['{{v:["a" "b"]}}', 'The choices'],
    ['{{v:["a"}}', 'The choices'],
    ['{{v:text=North}}', 'text in quotes'],
    ['{{v:number=1,5}}', 'one number'],
    ['{{v:number="x"}}', 'The default of v must be a number'],
    ['{{v:["a"]="b"}}', 'must be one of'],
    ['{{v:number=today()}}', '{{v:date=today()}}'],
    ['{{v:number?=1}}', 'either = and a default or ?'],
    ['{{v:number}}, {{v:number?}}', 'declared in two ways'],
  ])('refuses %s when compiling', (written, words) => {
    expect(() => compileReport(`select([${written}])`)).toThrow(refusal('syntax', words));
  });

  it('stands in text, after a dollar sign too, and is named alone in advice', () => {
    expect(runReport('select([`${{p:number=3}} {{q:text="x"}}`])', [0]).rows).toEqual([['$3 x']]);
    expect(() => runReport('pick($ > {{n:number? Least}})', [1])).toThrow('({{n}} == null || …)');
  });
});
