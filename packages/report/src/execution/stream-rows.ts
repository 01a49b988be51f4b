import type { RecordStream } from '@mangler/core';
import { recordStream, type Batch, type Scan } from '@mangler/core/internal';
import { publish, published } from '@mangler/expr/internal';
import type { Execution } from './execution.js';
import { Pace } from './pace.js';
import { hasSharedWork, sharedWorkOf, takePart } from './parts.js';
import { after } from './timers.js';

type Rows = readonly unknown[];

/** Rows wait for a name that may be a slip until so many records, or so many rows, have gone by. */
const RECORDS_TO_WAIT = 10_000;
const ROWS_TO_HOLD = 100_000;
/** How many more records are searched for such a name, once a step needs no more. */
const RECORDS_TO_SEARCH = 1_000_000;
/** A source that has nothing for so many milliseconds may be a live one, and is not waited for. */
const PAUSE = 1000;

/** What a read gives, or `undefined` if that takes a pause. */
async function unlessPaused<Item>(read: Promise<Item>): Promise<Item | undefined> {
  let callOff!: () => void;
  const pause = new Promise<undefined>(
    (resolve) => (callOff = after(PAUSE, () => resolve(undefined))),
  );
  try {
    return await Promise.race([read, pause]);
  } finally {
    callOff();
  }
}

/** Reads on for the names that are still in doubt, and says whether it read as far as it meant to. */
async function search(execution: Execution, batches: AsyncIterator<Batch>): Promise<boolean> {
  for (let left = RECORDS_TO_SEARCH; left > 0 && execution.isSearching;) {
    const next = await unlessPaused(batches.next());
    if (!next || next.done) return next !== undefined;
    left -= next.value.length;
    // No row gets past the step that is done, so all that it gives is a call for a pause.
    for (const made = execution.pushFromStream(next.value); !made.next().done;) {
      await execution.pace!.turn();
    }
  }
  return true;
}

async function* rowsOf(execution: Execution, scan: Scan): AsyncGenerator<Rows> {
  const { names, run } = execution;
  const isShared = hasSharedWork(execution);
  if (isShared) scan.expectWork?.();
  const schema = await scan.schema();
  run.memory = scan.memory;
  execution.begin(schema, () => scan.columns());
  const work = isShared ? sharedWorkOf(execution, schema, scan.columns()) : undefined;
  const batches = scan.read({ fields: execution.projection, work });
  const held: Rows[] = [];
  const isStrict = run.notes.isError('unknown-field');
  let [recordsLeft, rowsLeft] = [isStrict ? RECORDS_TO_WAIT : 0, ROWS_TO_HOLD];
  const mustWait = (): boolean => recordsLeft > 0 && rowsLeft > 0 && names.reach(Infinity) >= 0;
  function release(): Rows[] {
    if (isStrict) published(() => names.raiseLeaks());
    return held.splice(0);
  }
  /** Gives the rows that are ready, after any that had to wait. */
  function* ready(made: Iterable<Rows>): Generator<Rows> {
    for (const rows of made) {
      if (rows.length === 0) {
        yield rows;
        continue;
      }
      held.push(rows);
      if (mustWait()) rowsLeft -= rows.length;
      else yield* release();
    }
    if (held.length > 0 && !mustWait()) yield* release();
  }

  for (;;) {
    const read = batches.next();
    if (held.length > 0 && !(await unlessPaused(read))) {
      recordsLeft = 0;
      yield* release();
    }
    const next = await read;
    if (next.done) break;
    const { outcome } = next.value;
    const made = outcome ? takePart(execution, outcome) : execution.pushFromStream(next.value);
    for (const rows of ready(made)) yield rows;
    if (execution.isDone) {
      if (!(await search(execution, batches))) names.giveUp();
      break;
    }
    if ((recordsLeft -= next.value.length) <= 0 && held.length > 0) yield* release();
  }
  await scan.close();
  // The source has ended, so a name that is still in doubt is refused before any of these rows.
  recordsLeft = Infinity;
  yield* ready(execution.finish());
  yield* held;
}

/** The rows, with turns for the event loop, and an end to any wait when the time is up or the signal comes. */
async function* inTime(execution: Execution, scan: Scan): AsyncGenerator<Rows> {
  const { run } = execution;
  const { signal, timeout = Infinity } = run.options;
  const pace = (execution.pace = new Pace());
  let stopped: { readonly reason: unknown } | undefined;
  const stop = (reason: unknown): void => {
    stopped ??= { reason };
    scan.close().catch(() => {});
  };
  const abort = (): void => stop(signal!.reason);
  if (signal?.aborted) throw signal.reason;
  signal?.addEventListener('abort', abort);
  run.startClock();
  const callOff = after(timeout, () => stop(publish(run.timedOut())));
  try {
    // A source that was closed may seem to have ended, and the rows would then be of only a part.
    for await (const rows of rowsOf(execution, scan)) {
      if (pace.isDue) await pace.turn();
      if (stopped) break;
      yield rows;
    }
  } catch (error) {
    if (!stopped) throw error;
  } finally {
    callOff();
    signal?.removeEventListener('abort', abort);
    scan.memory?.release();
  }
  if (stopped) throw stopped.reason;
}

/**
 * Runs a report on a scan, which it reads only as fast as the rows are taken, and always closes.
 * `stopsEarly` says whether to leave the rest unread once a step needs no more records.
 */
export function streamRows(
  execution: Execution,
  scan: Scan,
  stopsEarly = (): boolean => true,
): RecordStream {
  execution.stopsEarly = stopsEarly;
  return recordStream({
    batches: inTime(execution, scan),
    close: () => scan.close(),
    columns: execution.columns,
    fields: () => execution.fields(),
    view: () => execution.view(),
    notes: () => [...scan.notes(), ...execution.notes()],
  });
}
