/** What is typed in a variable's box, as a value. Quotes keep `"12"` and `"true"` text. */
export function variableValue(typed: string): string | number | boolean {
  if (/^(?:".*"|'.*')$/s.test(typed)) return typed.slice(1, -1);
  const text = typed.trim();
  if (text === 'true' || text === 'false') return text === 'true';
  const isNumber = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)$/.test(text);
  // A longer whole number is an id, and would lose its last digits.
  return isNumber && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : typed;
}

/** Whether text without quotes is a number with digit groups or a decimal comma, as `750,000` is. */
export function isNumberAsText(typed: string): boolean {
  const grouped = /^-?(?:\d{1,3}(?:[,.'_\s]\d{3})+(?:[.,]\d+)?|\d+,\d+)$/;
  return typeof variableValue(typed) === 'string' && grouped.test(typed.trim());
}
