import { compileReport } from '@mangler/mangler';
import { streamReport } from '@mangler/mongodb';
import { beforeAll, describe, expect, it } from 'vitest';
import { connect, server, sharded } from './connect.js';

const documents = Array.from({ length: 3000 }, (_, n) => ({ _id: n, n }));
const report = compileReport('select({n: $.n})');
const batchSize = 50;

/** Passes the first documents at once, and then takes the server a while for each. */
const slowAfter = (n) => ({
  $expr: { $gte: [{ $size: { $range: [0, { $cond: [{ $gt: ['$n', n] }, 500_000, 1] }] } }, 0] },
});

describe.each(['cluster', 'lone'])('on the %s server', (name) => {
  const client = connect(name, { serverSelectionTimeoutMS: 2000 });
  const numbers = client.db('test').collection('numbers');
  beforeAll(() =>
    name === 'lone' ? numbers.insertMany(documents) : sharded(client, 'numbers', documents),
  );

  /** The cursors and queries on the collection, on the router or any shard. */
  async function open() {
    const on = (localOps) =>
      client
        .db('admin')
        .aggregate([
          { $currentOp: { idleCursors: true, localOps } },
          { $match: { ns: 'test.numbers' } },
        ])
        .toArray();
    return (await on(true)).length + (name === 'cluster' ? (await on(false)).length : 0);
  }

  async function started(options, collection = numbers) {
    const rows = streamReport(report, collection, {}, options)[Symbol.asyncIterator]();
    expect((await rows.next()).value).toEqual({ n: 0 });
    expect(await open()).toBeGreaterThan(0);
    return { [Symbol.asyncIterator]: () => rows };
  }

  async function drain(rows) {
    const all = [];
    for await (const row of rows) all.push(row);
    return all;
  }

  it('closes the cursor when the loop is left', async () => {
    for await (const row of await started({ driver: { batchSize } })) if (row.n === 70) break;
    await expect.poll(open).toBe(0);
  });

  it('ends the query when the loop is left before any row has come', async () => {
    const stream = streamReport(compileReport('count()'), numbers, {}, { match: slowAfter(500) });
    const rows = stream[Symbol.asyncIterator]();
    const waiting = rows.next();
    await expect.poll(open).toBeGreaterThan(0);
    await rows.return();
    expect((await waiting).done).toBe(true);
    await expect.poll(open).toBe(0);
  });

  it('leaves no cursor when the loop is left just as the query starts', async () => {
    for (let round = 0; round < 10; round++) {
      const stream = streamReport(compileReport('count()'), numbers, {}, { match: slowAfter(500) });
      const rows = stream[Symbol.asyncIterator]();
      const waiting = rows.next();
      await expect.poll(open, { interval: 0 }).toBeGreaterThan(0);
      await Promise.all([rows.return(), waiting]);
      await expect.poll(open).toBe(0);
    }
  });

  it('closes the cursor at a limit, and at a fault', async () => {
    const run = (script) =>
      streamReport(compileReport(script), numbers, {}, { driver: { batchSize } }).toArray();
    expect(await run('limit(2) select($.n)')).toEqual([0, 1]);
    await expect(run('select($.n > 60 ? $.n - "a" : 0)')).rejects.toThrow('needs numbers');
    await expect.poll(open).toBe(0);
  });

  it('closes the cursor at an abort, and throws its reason', async () => {
    const controller = new AbortController();
    const rows = await started({ driver: { batchSize, signal: controller.signal } });
    controller.abort(new Error('enough'));
    await expect.poll(open).toBe(0);
    await expect(drain(rows)).rejects.toThrow('enough');
    await expect(
      streamReport(report, numbers, {}, { driver: { signal: controller.signal } }).toArray(),
    ).rejects.toThrow('enough');
  });

  it('closes the cursor at maxTimeMS', async () => {
    const options = { match: slowAfter(500), driver: { batchSize, maxTimeMS: 1000 } };
    await expect(streamReport(report, numbers, {}, options).toArray()).rejects.toMatchObject({
      code: 50,
    });
    await expect.poll(open).toBe(0);
  });

  it('ends at its timeout, and so does the server', async () => {
    const options = { match: slowAfter(500), timeout: 1000 };
    await expect(
      streamReport(compileReport('count()'), numbers, {}, options).toArray(),
    ).rejects.toMatchObject({
      code: 'limit',
      option: 'timeout',
    });
    await expect.poll(open).toBe(0);
  });

  const other = connect(name);
  it('gives an error when the client is closed in the middle', async () => {
    const rows = await started({ driver: { batchSize } }, other.db('test').collection('numbers'));
    await other.close();
    await expect(drain(rows)).rejects.toThrow('closed before its end');
  });

  it('runs in a session', async () => {
    const rows = await client.withSession((session) =>
      streamReport(
        compileReport('pick($.n >= 10) count()'),
        numbers,
        {},
        { driver: { session } },
      ).toArray(),
    );
    expect(rows).toEqual([2990]);
  });

  // A router reads far ahead, and cannot be caught between two batches.
  if (name !== 'lone') return;
  it('closes the cursor at an abort while the server is at work on a later batch', async () => {
    const controller = new AbortController();
    const driver = { batchSize, signal: controller.signal };
    const reading = async () => {
      for await (const { n } of streamReport(
        report,
        numbers,
        {},
        { match: slowAfter(1000), driver },
      )) {
        if (n === 500) setTimeout(() => controller.abort(new Error('enough')), 500);
      }
    };
    await expect(reading()).rejects.toThrow('enough');
    await expect.poll(open).toBe(0);
  });

  it('gives an error, and no short result, when the server stops', async () => {
    const rows = await started({ driver: { batchSize } });
    const total = streamReport(
      compileReport('count()'),
      numbers,
      {},
      { match: slowAfter(500) },
    ).toArray();
    const failed = expect(total).rejects.toMatchObject({
      name: expect.stringMatching(/^(Mongo|Pool)/),
    });
    await expect.poll(open).toBeGreaterThan(1);
    process.kill(server('lone').pid, 'SIGKILL');
    await failed;
    await expect(drain(rows)).rejects.toMatchObject({
      name: expect.stringMatching(/^(Mongo|Pool)/),
    });
  });
});
