// What spreadsheets and databases call things, and what to write here. Each cure is a whole formula.

const LOOKUP = 'join("prices", $.item, $.name, "found") as an earlier step, and then $.found.price';

/** Names in lower case and without `_`, and their cure. */
// prettier-ignore
export const OTHER_NAMES: readonly (readonly [names: string, cure: string])[] = [
  ['average mean', 'avg($.price)'],
  ['total subtotal', 'sum($.price)'],
  ['counta', 'count($.price)'],
  ['countblank', 'countIf($.price == null)'],
  ['countif countifs', 'countIf($.price > 5)'],
  ['countunique distinct unique', 'countDistinct($.item)'],
  ['sumif sumifs', 'sum($.item == "Tea" ? $.price : null)'],
  ['averageif averageifs', 'avg($.item == "Tea" ? $.price : null)'],
  ['maxifs', 'max($.item == "Tea" ? $.price : null)'],
  ['minifs', 'min($.item == "Tea" ? $.price : null)'],
  ['sumproduct', 'sum($.qty * $.price)'],
  ['max', 'max($.price) over the records, or Math.max($.price, 5) within one'],
  ['min', 'min($.price) over the records, or Math.min($.price, 5) within one'],
  ['greatest', 'Math.max($.price, 5)'],
  ['least', 'Math.min($.price, 5)'],
  ['stdev stddevsamp', 'stddev($.price)'],
  ['percentile percentilecont', 'quantile($.price, 0.9)'],
  ['quartile', 'quantile($.price, 0.75)'],
  ['groupconcat stringagg listagg', 'list($.item).join(", ")'],
  ['lag', 'previous($.price)'],
  ['ffill', 'fillDown($.item)'],
  ['lead', 'next($.price)'],
  ['row rownumber', 'position()'],
  ['vlookup xlookup hlookup lookup index match', LOOKUP],

  ['if iif ifs switch case', '$.price > 5 ? "dear" : "cheap"'],
  ['and', '$.price > 5 && $.qty > 1'],
  ['or', '$.price > 5 || $.qty > 1'],
  ['not', '!($.price > 5)'],
  ['isblank isempty', '$.price == null'],
  ['isnull', '$.price == null to ask, or ($.price ?? 0) for another value in its place'],
  ['isnumber isnumeric', 'Number($.price) != null'],
  ['coalesce ifnull nvl ifna', '($.price ?? 0)'],
  ['iferror', '($.price / $.qty) ?? 0'],
  ['nullif', '$.qty == 0 ? null : $.qty'],

  ['trim', '$.item.trim()'],
  ['ltrim', '$.item.trimStart()'],
  ['rtrim', '$.item.trimEnd()'],
  ['upper ucase', '$.item.toUpperCase()'],
  ['lower lcase', '$.item.toLowerCase()'],
  ['initcap titlecase', 'proper($.item)'],
  ['len length', '$.item.length'],
  ['left', '$.item.slice(0, 2)'],
  ['right', '$.item.slice(-2)'],
  ['mid substr substring', '$.item.slice(1, 3) for the second and third letters'],
  ['find instr contains', '$.item.includes("ea")'],
  ['search', '$.item.toLowerCase().includes("tea")'],
  ['substitute replace', '$.item.replaceAll("ea", "oo")'],
  ['split splitpart textsplit', '$.item.split("e")[0]'],
  ['concat concatenate', '[$.item, $.qty].join("")'],
  ['textjoin concatws', '[$.item, $.qty].filter(part => part != null).join(", ")'],
  ['text format tochar strftime dateformat', '$.price.toFixed(2) for a number, or yearMonth($.date) for a month'],
  ['value numbervalue tonumber', 'amount($.price)'],
  ['cast convert', 'Number($.price) for a number, or String($.price) for text'],

  ['round', 'round($.price, 2)'],
  ['roundup', 'Math.sign($.price) * Math.ceil(Math.abs($.price) * 10) / 10 for one decimal place'],
  ['rounddown trunc', 'Math.trunc($.price * 10) / 10 for one decimal place'],
  ['mround', 'round($.price / 5) * 5'],
  ['int', 'Math.floor($.price)'],
  ['floor', 'Math.floor($.price), or bin($.price, 5) for a multiple of 5'],
  ['ceiling', 'Math.ceil($.price), or Math.ceil($.price / 5) * 5 for a multiple of 5'],
  ['mod', '$.qty - bin($.qty, 2)'],
  ['power', '$.qty ** 2'],
  ['ln', 'Math.log($.qty)'],
  ['log', 'Math.log10($.qty), or Math.log($.qty) for the natural logarithm'],

  ['now getdate curdate currentdate', 'today()'],
  ['date datevalue todate', 'date($.date), or date([2024, 3, 1].join("-")) from its parts'],
  ['weekday dayofweek', 'weekday($.date), which is 1 for Monday'],
  ['weeknum isoweeknum week', 'yearWeek($.date)'],
  ['datetrunc', 'yearMonth($.date)'],
  ['days datedif datediff', 'daysBetween($.date, "2024-12-31"), with the earlier day first'],
  ['networkdays', 'workdays($.date, "2024-12-31")'],
  ['dateadd', 'addDays($.date, 30)'],
  ['edate', 'addMonths($.date, 1)'],
  ['eomonth lastday', 'addDays(addMonths(yearMonth($.date), 1), -1)'],
  ['timevalue', 'hours("8:30") / 24'],
];

/** What to write for a function that another language has. */
export function cureForName(name: string): string | undefined {
  const word = name.toLowerCase().replaceAll('_', '');
  return OTHER_NAMES.find(([names]) => names.split(' ').includes(word))?.[1];
}
