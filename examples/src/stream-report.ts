// Streams a JSON Lines file of any size through a script, and prints the results as JSON Lines.
//
//   npx tsx examples/src/stream-report.ts flights.jsonl
//   npx tsx examples/src/stream-report.ts flights.jsonl 'pick("$.delay > {{least}}") count()' '{"least": 30}'
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { compilePipeline } from '@mangler/mangler';

const COUNT_FIELDS = `
  select("{field: Object.keys($ ?? {})}")
  unwind("field")
  mapReduce("{key: $.field, value: 1}", "field, sum, next => sum + next")
  select("{field: $.key, records: $.values}")`;

const utf8 = new TextDecoder('utf-8', { fatal: true });

function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`${subject} is not JSON: ${(cause as Error).message}`, { cause });
  }
}

/** The text of a line, less any byte order mark. */
function decode(bytes: string, subject: string): string {
  try {
    return utf8.decode(Buffer.from(bytes, 'latin1'));
  } catch (cause) {
    throw new Error(`${subject} is not UTF-8: save the file in that encoding`, { cause });
  }
}

async function* readRecords(path: string): AsyncGenerator<unknown> {
  const file = await open(path);
  try {
    let number = 0;
    // Read as bytes, so that another encoding is refused with its line and not quietly garbled.
    for await (const bytes of file.readLines({ encoding: 'latin1' })) {
      const subject = `Line ${++number} of ${path}`;
      const line = decode(bytes, subject).trim();
      if (line) yield parseJson(line, subject);
    }
  } finally {
    await file.close();
  }
}

async function* toLines(results: AsyncIterable<unknown>): AsyncGenerator<string> {
  for await (const result of results) yield `${JSON.stringify(result ?? null)}\n`;
}

const [path, script = COUNT_FIELDS, variables = '{}'] = process.argv.slice(2);
try {
  if (!path) throw new Error('Usage: stream-report.ts FILE.jsonl [SCRIPT] [VARIABLES-AS-JSON]');
  const values = parseJson(variables, 'The third argument') as object;
  const results = compilePipeline(script, { logger: console.error }).stream(
    readRecords(path),
    values,
  );
  await pipeline(toLines(results), process.stdout, { end: false });
} catch (error) {
  // A reader such as `head` may stop early, which is no fault.
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
