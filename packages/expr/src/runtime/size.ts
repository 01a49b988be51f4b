import { isArray } from '@mangler/core';
import { isReference } from '@mangler/core/internal';
import type { Run } from './budget.js';
import { bigIntSteps } from './convert.js';

/** Characters that JSON writes as six. */
const LONG_ESCAPE = /[^\t\n\r -\ud7ff\ue000-\u{10ffff}]/u;

/** A lambda may put its own levels around the deepest data. */
const EXTRA_DEPTH = 100;

/** The steps for writing out a text. A short one is taken at its worst, to spare a look at it. */
export function textSize(run: Run, text: string): number {
  if (text.length > 32) {
    run.chargeText(text);
    if (!LONG_ESCAPE.test(text)) return 0;
  }
  return text.length >> 1;
}

/** The steps for writing out a value that is not an object. */
export function leafSize(run: Run, value: unknown): number {
  if (typeof value === 'string') return textSize(run, value);
  return typeof value === 'bigint' ? 30 + bigIntSteps(value) : 2;
}

/**
 * Pays for a value at its size written out: what it shares counts each time, and holes count too.
 * A link back to an ancestor counts once, since only the host's own data can have one.
 */
export function chargeWritten(run: Run, value: unknown, ancestors: object[]): void {
  if (!isReference(value)) return run.charge(leafSize(run, value));
  run.chargeDepth(ancestors.length, EXTRA_DEPTH);
  let entered = false;
  let steps = 0;
  let entries = 0;

  if (isArray(value)) {
    if (ancestors.includes(value)) return;
    run.charge(value.length);
    entered = true;
    ancestors.push(value);
    for (let index = 0; index < value.length; index++) chargeWritten(run, value[index], ancestors);
  } else if (ArrayBuffer.isView(value)) {
    steps = value.byteLength;
  } else {
    // Most results are flat rows, which get by with no list of keys and no ancestors.
    for (const key in value) {
      const item = (value as Record<string, unknown>)[key];
      entries++;
      steps += textSize(run, key);
      if (!isReference(item)) {
        steps += leafSize(run, item);
        continue;
      }
      if (!entered) {
        if (ancestors.includes(value)) return run.chargeEntries(Object.keys(value).length);
        entered = true;
        ancestors.push(value);
      }
      chargeWritten(run, item, ancestors);
    }
    // What has no entries may be a Date, which is slow to write.
    if (entries === 0) steps += 10;
  }
  if (entered) ancestors.pop();
  run.charge(steps + (entries > 1024 ? entries * 12 : entries));
}
