// A plugin is plain data, so this import is erased, and the package needs Mangler only for types.
import type { Handlers, Plugin } from '@mangler/core';
import { List, Map, Record } from 'immutable';

const mapHandlers: Handlers<Map<unknown, unknown>> = {
  // Immutable's `forEach` stops at `false`, as `each` must.
  each: (map, callback) => map.forEach((value, key) => callback(key, value)),
  get: true,
  // The values may be mutable, so even a persistent collection needs them copied.
  clone: (map, copy) => map.map((value) => copy(value)),
  // `map` keeps the class, so this serves OrderedMap too.
  subclasses: true,
};

const listHandlers: Handlers<List<unknown>> = {
  each: (list, callback) => list.forEach((value, index) => callback(index, value)),
  get: true,
  clone: (list, copy) => list.map((value) => copy(value)),
};

const recordHandlers: Handlers<Record<{ [field: string]: unknown }>> = {
  each: (record, callback) => record.toSeq().forEach((value, field) => callback(field, value)),
  get: true,
  clone: (record, copy) =>
    record.merge(
      record
        .toSeq()
        .map((value) => copy(value))
        .toObject(),
    ),
  // Every record type is a subclass of Record.
  subclasses: true,
};

/** Lets Mangler walk, read and clone Immutable.js's Map, List and Record. */
export const immutablePlugin: Plugin = {
  name: 'immutable',
  types: [
    [Map, mapHandlers],
    [List, listHandlers],
    [Record, recordHandlers],
  ],
};
