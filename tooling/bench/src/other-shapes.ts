import * as m from '@mangler/mangler';
import { compatData, countries, films } from './data.js';

/**
 * Runs our functions on other data, with other arguments, as a real program would have. Without
 * this the engine would specialise them for the one shape that is timed.
 */
export function runOnOtherShapes(): void {
  const { browsers, http, mathml } = compatData();
  const tables: [rows: unknown[], name: string, number: string][] = [
    [films(), 'Major Genre', 'IMDB Rating'],
    [countries(1), 'region', 'area'],
    [countries(1), 'name.common', 'latlng[0]'],
    [Object.values(browsers), 'type', 'preview_name.length'],
    [m.extract(http as unknown, '__compat'), 'source_file', 'status.deprecated'],
    [
      Array.from({ length: 500 }, (_, n) => ({ [`k${n % 9}`]: n, tag: `t${n % 7}`, n })),
      'tag',
      'n',
    ],
  ];
  for (let round = 0; round < 5; round++) {
    for (const [rows, name, number] of tables) {
      for (const filter of [name, `^[].${number}`, '?e', 'name|[0]', 'status.*'])
        m.extract(rows, filter);
      m.locate(rows, name);
      m.explore(rows, (key) => key !== 'translations');
      m.explore(mathml, (_key, _item, state) => state.$path.length < 60);
      m.clone(rows);
      m.transformKeys(rows, { to: round % 2 ? 'snake' : 'kebab', duplicates: 'last' });
      m.find(rows, { [number]: { $gte: 5, $lte: 9 }, [name]: { $ne: 'Drama' } });
      m.find(rows, { [name]: { $in: ['Asia', 'Comedy', 't1'] }, [number]: { $gt: 1 } });
      m.find(rows, { $or: [{ [name]: /^A/ }, { [number]: { $lt: 3 } }, { [name]: 'desktop' }] });
      for (const how of ['sum', 'avg', 'max', 'cnt', 'median'] as const) {
        m.aggregate(rows, how, { value: number, group: name });
        m.aggregate(rows, how, number);
      }
      m.index(rows, name);
      m.index(rows, [name, number]);
      for (const row of rows) for (const path of [name, number]) m.getPath(row, path);
      const [text, amount] = [name, number].map((path) => `$['${path.split(/[.[]/)[0]}']`);
      m.executePipeline(
        `pick("${amount} > 2 || ${text} == 'Asia'") select("{a: ${text}, b: [${amount}]}") count()`,
        rows,
      );
      m.executePipeline(
        `pick("${amount} < 8 && ${text} != null") select("{c: typeof ${text} + '!', d: ${amount} / 2}") toArray()`,
        rows,
      );
      m.runReport(
        `pick(${text} != null) select({a: String(${text}).length, b: typeof ${amount}}) pick($.a > 1)
         summarize({b: $.b, n: count(), all: sum($.a), top: max($.a + 1)}) sort($.n) limit(3)`,
        rows,
      );
    }
  }
}
