// Streams a file of any size through a report, and prints the rows as JSON Lines.
//
//   npx tsx examples/src/stream-report.ts flights.jsonl
//   npx tsx examples/src/stream-report.ts flights.csv 'pick($.delay > {{least}}) count()' '{"least": 30}'
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { compileReport, readRecords, readValue, writeRecords } from '@mangler/mangler';

const COUNT_FIELDS = `
  select({field: Object.keys($ ?? {})})
  unwind($.field)
  summarize({field: $.field, records: count()})`;

const [path, script = COUNT_FIELDS, variables = '{}'] = process.argv.slice(2);
try {
  if (!path) throw new Error('Usage: stream-report.ts FILE [SCRIPT] [VARIABLES-AS-JSON]');
  const report = compileReport(script);
  const { value } = await readValue(variables, { name: 'the variables', format: 'json' });
  const rows = report.stream(readRecords(createReadStream(path), { name: path }), value as object);
  await pipeline(writeRecords(rows), process.stdout, { end: false });
  for (const note of rows.notes) console.error(note.message);
} catch (error) {
  // A reader such as `head` may stop early, which is no fault.
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
