// The mean delay by origin in a workbook, by the library that the first argument names. Each streams
// if it can. With `write`, it makes the workbook from 15 copies of the flights on standard input.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { json } from 'node:stream/consumers';

const [task, file] = process.argv.slice(2);

const readers = {
  async hucre(take) {
    const { streamXlsxRows } = await import('hucre/xlsx');
    for await (const { values } of streamXlsxRows(readFileSync(file))) take(values);
  },
  async 'read-excel-file'(take) {
    const { readSheet } = await import('read-excel-file/node');
    for (const row of await readSheet(file)) take(row);
  },
  async ExcelJS(take) {
    const { WorkbookReader } = (await import('exceljs')).default.stream.xlsx;
    for await (const sheet of new WorkbookReader(file, {}))
      for await (const { values } of sheet) take(values);
  },
};

async function write() {
  const { WorkbookWriter } = (await import('exceljs')).default.stream.xlsx;
  const flights = await json(process.stdin);
  const book = new WorkbookWriter({ filename: file, useSharedStrings: true, useStyles: true });
  const sheet = book.addWorksheet('Flights');
  sheet.addRow(Object.keys(flights[0])).commit();
  for (let copy = 0; copy < 15; copy++) {
    for (const flight of flights)
      sheet.addRow(Object.values({ ...flight, date: new Date(`${flight.date}Z`) })).commit();
  }
  await book.commit();
}

async function summarize() {
  const groups = new Map();
  let origin, delay;
  await readers[task]((row) => {
    if (origin === undefined)
      return ([origin, delay] = [row.indexOf('origin'), row.indexOf('delay')]);
    let group = groups.get(row[origin]);
    if (!group) groups.set(row[origin], (group = { sum: 0, count: 0 }));
    group.sum += row[delay];
    group.count++;
  });
  const lines = Array.from(groups, ([key, { sum, count }]) =>
    JSON.stringify({ key, mean: sum / count }),
  );
  process.stdout.write(`${lines.join('\n')}\n`);
}

await (task === 'write' ? write() : summarize());
