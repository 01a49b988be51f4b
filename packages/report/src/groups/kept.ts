import { copyText } from '@mangler/core/internal';
import type { Run } from '@mangler/expr/internal';

/** A value that a step keeps. Text is copied, and paid for: a slice would keep its whole source alive. */
export function kept<Value>(run: Run, value: Value): Value {
  if (typeof value !== 'string') return value;
  run.chargeText(value);
  return copyText(value) as Value;
}
