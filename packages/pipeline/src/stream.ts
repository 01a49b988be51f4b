import { isArray } from '@mangler/core';
import { isIterable, isReference, wrongKind } from '@mangler/core/internal';
import type { Execution } from './execution.js';
import { toRecords } from './records.js';

type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** Gives each result in a box, since `yield` would call a record's `then`. */
async function* boxedResults(source: Source, execution: Execution): AsyncGenerator<[unknown]> {
  if (Symbol.asyncIterator in source) {
    for await (const record of source) {
      for (const result of execution.feed([record], false)) yield [result];
      if (execution.isDone()) break;
    }
  } else {
    // Not `for await`, which would call a record's `then` too.
    for (const record of isArray(source) ? toRecords('stream', source) : source) {
      for (const result of execution.feed([record], false)) yield [result];
      if (execution.isDone()) break;
    }
  }
  for (const result of execution.feed([], true)) yield [result];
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
