// What the tests against servers share.
import { compileReport } from '@mangler/mangler';
import { streamReport, type MongoReportOptions } from '@mangler/mongodb';
import { MongoClient, type Collection, type Document, type MongoClientOptions } from 'mongodb';
import { afterAll } from 'vitest';
import type { Server } from './servers.js';

/** The rows and columns of a report, or the error that it ended in. */
export interface Outcome {
  readonly rows?: unknown[];
  readonly columns?: readonly string[];
  readonly error?: Error;
}

export function server(name: 'cluster' | 'lone'): Server {
  const { MANGLER_SERVERS } = process.env;
  if (!MANGLER_SERVERS) throw new Error('These tests need servers: run "pnpm run test:mongodb"');
  return (JSON.parse(MANGLER_SERVERS) as Record<typeof name, Server>)[name];
}

/** The pipelines that the clients have sent. */
export const sent: Document[][] = [];

/** A client for the tests of one file. */
export function connect(name: 'cluster' | 'lone', options?: MongoClientOptions): MongoClient {
  const client = new MongoClient(`mongodb://${server(name).address}`, {
    monitorCommands: true,
    ...options,
  });
  client.on('commandStarted', ({ command }) => {
    if (command.pipeline) sent.push(command.pipeline as Document[]);
  });
  afterAll(() => client.close());
  return client;
}

/** A new collection, with these documents spread over both shards. */
export async function sharded(
  client: MongoClient,
  name: string,
  documents: Document[],
): Promise<Collection> {
  await client.db('admin').command({ shardCollection: `test.${name}`, key: { _id: 'hashed' } });
  const collection = client.db('test').collection(name);
  await collection.insertMany(documents, { ordered: false });
  return collection;
}

/** Whether the latest report was made from groups, with no documents fetched after them. */
export function wasTotalledThere(): boolean {
  return sent.at(-1)!.some((stage) => '$group' in stage);
}

/** Whether the latest report had a filter of its own. */
export function wasFilteredThere(hasMatch: boolean): boolean {
  return '$match' in (sent.at(-1)![+hasMatch] ?? {});
}

export function inMemory(
  script: string,
  documents: Document[],
  variables?: object,
  options: MongoReportOptions = {},
): Outcome {
  const own = Object.entries(options).filter(([name]) => name !== 'match' && name !== 'driver');
  try {
    const { rows, columns } = compileReport(script).run(
      documents,
      variables,
      Object.fromEntries(own),
    );
    return { rows, columns };
  } catch (error) {
    return { error: error as Error };
  }
}

export async function inDatabase(
  script: string,
  collection: Collection,
  variables?: object,
  options?: MongoReportOptions,
): Promise<Outcome> {
  try {
    const stream = streamReport(compileReport(script), collection, variables, options);
    return { rows: await stream.toArray(), columns: stream.columns };
  } catch (error) {
    return { error: error as Error };
  }
}

/** What `report.run` gives for the matching documents, and what `streamReport` does. */
export async function both(
  script: string,
  collection: Collection,
  variables?: object,
  options?: MongoReportOptions,
): Promise<{ expected: Outcome; actual: Outcome }> {
  const documents = await collection
    .find(options?.match ?? {}, options?.driver)
    .sort({ _id: 1 })
    .toArray();
  const actual = await inDatabase(script, collection, variables, options);
  return { expected: inMemory(script, documents, variables, options), actual };
}
