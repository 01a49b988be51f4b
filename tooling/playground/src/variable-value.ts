import { readVariable } from '@mangler/core/internal';

export type VariableValue = ReturnType<typeof readVariable>;

/** What is typed in a variable's box, as a value. Quotes keep `"12"` and `"true"` text. */
export function variableValue(typed: string): VariableValue {
  return /^(?:".*"|'.*')$/s.test(typed) ? typed.slice(1, -1) : readVariable(typed);
}

/** Whether text without quotes is a number with digit groups or a decimal comma, as `750,000` is. */
export function isNumberAsText(typed: string): boolean {
  const grouped = /^-?(?:\d{1,3}(?:[,.'_\s]\d{3})+(?:[.,]\d+)?|\d+,\d+)$/;
  return typeof variableValue(typed) === 'string' && grouped.test(typed.trim());
}
