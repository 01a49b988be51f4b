import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import type { PGlite } from '@electric-sql/pglite';
import {
  compileReport,
  ManglerError,
  writeRecords,
  xlsx,
  type ReportResult,
} from '@mangler/mangler';
import { build } from 'esbuild';
import { ordersOf } from './database.js';
import { fields } from './fields.js';

const TIMEOUT = 10_000;

/** Runs a customer's script on that customer's orders, until it is done or nobody waits for it. */
async function run(
  database: PGlite,
  customer: number,
  query: URLSearchParams,
  signal: AbortSignal,
): Promise<ReportResult> {
  const report = compileReport(query.get('script') ?? '', { fields });
  const values = Object.fromEntries(new URLSearchParams(query.get('values') ?? ''));
  // `reads` has only declared names, so nothing that the customer wrote goes into the SQL.
  const orders = ordersOf(database, customer, report.reads ?? Object.keys(fields));
  // Unlike `run`, a stream lets the server answer others meanwhile.
  const stream = report.stream(orders, values, { signal, timeout: TIMEOUT });
  const rows = await stream.toArray();
  return {
    rows,
    columns: [...stream.columns],
    fields: [...stream.fields],
    view: stream.view,
    notes: [...stream.notes],
  };
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
}

export async function createApp(database: PGlite): Promise<Server> {
  const html = await readFile(new URL('index.html', import.meta.url), 'utf8');
  const entryPoints = [fileURLToPath(new URL('page.ts', import.meta.url))];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
  });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams: query } = new URL(request.url!, 'http://localhost');
    // A real application takes the customer from its session, never from the request.
    const customer = query.get('customer') === '2' ? 2 : 1;
    const json = (value: unknown): void =>
      send(response, 200, 'application/json', JSON.stringify(value));
    const gone = new AbortController();
    response.on('close', () => gone.abort());

    switch (`${request.method} ${pathname}`) {
      case 'GET /':
        return send(response, 200, 'text/html', html);
      case 'GET /page.js':
        return send(response, 200, 'text/javascript', outputFiles[0]!.text);
      case 'GET /reports': {
        const sql = 'select name, script from reports where customer = $1 order by name';
        return json((await database.query(sql, [customer])).rows);
      }
      case 'PUT /reports': {
        const [name, script] = [query.get('name') || 'Untitled', query.get('script') ?? ''];
        compileReport(script, { fields });
        const sql =
          'insert into reports values ($1, $2, $3) on conflict (customer, name) do update set script = $3';
        await database.query(sql, [customer, name, script]);
        return json(name);
      }
      case 'GET /result':
        return json(await run(database, customer, query, gone.signal));
      case 'GET /report.xlsx': {
        const result = await run(database, customer, query, gone.signal);
        response.setHeader('content-disposition', 'attachment');
        return pipeline(writeRecords(result, { format: xlsx }), response);
      }
      default:
        return send(response, 404, 'text/plain', 'There is no such page');
    }
  }

  return createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      if (response.destroyed) return;
      // A ManglerError is written for the author of the script. No other is theirs to see.
      if (error instanceof ManglerError) return send(response, 400, 'text/plain', error.message);
      console.error(error);
      send(response, 500, 'text/plain', 'Something went wrong');
    });
  });
}
