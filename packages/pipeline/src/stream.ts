import { isArray } from '@mangler/core';
import { isIterable, isReference, wrongKind } from '@mangler/core/internal';
import { streamBatches, toRecords, type Execution, type Records } from '@mangler/script/internal';

type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** A pipeline reads one record at a time. */
async function* oneByOne(source: Source): AsyncGenerator<Records> {
  if (Symbol.asyncIterator in source) for await (const record of source) yield [record];
  // Not `for await`, which would call a record's `then`.
  else for (const record of isArray(source) ? toRecords('stream', source) : source) yield [record];
}

/** Gives each result in a box, since `yield` would call a record's `then`. */
async function* boxedResults(source: Source, execution: Execution): AsyncGenerator<[unknown]> {
  for await (const results of streamBatches(oneByOne(source), execution)) {
    for (const result of results) yield [result];
  }
}

function unbox(next: IteratorResult<[unknown]>): IteratorResult<unknown> {
  return next.done ? next : { done: false, value: next.value[0] };
}

/** Runs a script on a source, which it reads only as fast as the results are taken. */
export function streamThrough(
  source: Source,
  execution: Execution,
): AsyncIterableIterator<unknown> {
  if (!isIterable(source) && !(isReference(source) && Symbol.asyncIterator in source)) {
    throw wrongKind('stream: the source', 'an iterable or async iterable', source);
  }
  const results = boxedResults(source, execution);
  return {
    next: () => results.next().then(unbox),
    return: () => results.return(undefined).then(unbox),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
