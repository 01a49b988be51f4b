import { isArray, isObject, ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { framesUpTo, pathTo, type Frame } from './frame.js';
import { JsonOf, searchJson } from './json-of.js';
import { lookInside } from './look-inside.js';
import type { UpdateOptions } from './options.js';
import { search, type Metering } from './search.js';

/** An entry that is a match, or has one below it, or both. */
export interface Edit {
  readonly key: unknown;
  readonly item: unknown;
  readonly matched: boolean;
  inner?: Plan;
}

/** A container, with the edits to its entries in document order as its note. */
export type Plan = Frame<Edit[]>;

/**
 * Finds every match, and returns the root's plan if there is one. All refusals come from here,
 * before anything is copied or any `change` is called.
 */
export function planEdits(
  caller: string,
  root: unknown,
  filter: Filter,
  options: UpdateOptions<never>,
  metering?: Metering,
): Plan | undefined {
  if (!filter || (isArray(filter) && filter.length === 0) || options.skip === '') {
    const subject = options.skip === '' ? '"skip" is' : 'the filter is missing or';
    throw new ManglerError('argument', `${caller}: ${subject} empty; for everything, write "*"`);
  }
  let plan: Plan | undefined;

  /** Adds a container to the plan of the one above it. */
  const link = (frame: Plan): void => {
    const { container, key, up } = frame;
    frame.note = [];
    const last = up?.note!.at(-1);
    if (!up) plan = frame;
    else if (last && last.key === key) last.inner = frame;
    else up.note!.push({ key, item: container, matched: false, inner: frame });
  };

  search<Edit[]>(root, filter, options, {
    caller,
    ...metering,
    throughArrays: options.throughArrays ?? 'names',
    // A script may not run the data's own code.
    iteratorOf: (container) => lookInside(container, !metering),
    onToJson: metering ? undefined : searchJson(),
    found(frame, key, item) {
      for (const upper of framesUpTo(frame, ({ note }) => note !== undefined)) {
        const { container } = upper;
        if (!isArray(container) && !isObject(container)) {
          const holder =
            container instanceof JsonOf
              ? `the toJSON of ${describe(container.owner)}`
              : describe(container);
          throw new ManglerError(
            'argument',
            `${caller}: the match at ${describe(pathTo(frame, key))} is inside ${holder}, which cannot be copied; make it plain data first, or cover it with "skip"`,
          );
        }
        link(upper);
      }
      frame.note!.push({ key, item, matched: true });
    },
    onCycle(frame, key) {
      throw new ManglerError(
        'cycle',
        `${caller}: ${describe(pathTo(frame, key))} leads back to an object above it; cover it with "skip"`,
      );
    },
  });
  return plan;
}
