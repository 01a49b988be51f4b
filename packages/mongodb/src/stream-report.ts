import type { RecordStream } from '@mangler/core';
import { wrongKind } from '@mangler/core/internal';
import type { Report } from '@mangler/report';
import { streamRows } from '@mangler/report/internal';
import type { Collection, Document } from 'mongodb';
import { readRequest, type MongoReportOptions } from './options.js';
import { CollectionScan } from './server/collection-scan.js';
import { Queries } from './server/queries.js';

/**
 * Runs a report on a collection, as far as it can in the database. The rows and columns are those
 * of `report.run` on the matching documents in `_id` order. It has 60 seconds, unless `timeout`
 * says otherwise. Nothing is asked of the server until the stream is read, and nothing is ever written.
 *
 * A collection that does not exist is an empty one. The record number in an error counts the documents
 * that were sent. If the server stops or the client is closed, the stream throws; it never ends short.
 *
 * @throws ManglerError as `report.run` does. The driver's errors are passed on as they are.
 * @example
 * const late = compileReport('pick($.delay > {{least}}) summarize({from: $.origin, flights: count()})');
 * const rowsFor = (flights, tenant) =>
 *   streamReport(late, flights, { least: 15 }, { match: { tenant }, timeout: 5000 }).toArray();
 */
export function streamReport<Row = unknown, Schema extends Document = Document>(
  report: Report<Row>,
  collection: Collection<Schema>,
  variables?: object | null,
  options?: MongoReportOptions,
): RecordStream<Row> {
  const request = readRequest('streamReport', report, variables, options);
  // A Db has `aggregate` too.
  if (typeof (collection as Partial<Collection<Schema>> | undefined)?.find !== 'function') {
    throw wrongKind('streamReport: the collection', 'what db.collection(name) gives', collection);
  }
  const queries = new Queries(collection as unknown as Collection, request);
  const scan = new CollectionScan(request, queries);
  return streamRows(request.execution, scan, scan.mayStop) as RecordStream<Row>;
}
