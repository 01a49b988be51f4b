/** A leading zero makes a code, and no number. */
const NUMBER = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** What a person typed for a script's variable: a number or boolean if it spells one, or else the text. */
export function readVariable(typed: string): string | number | bigint | boolean {
  const text = typed.trim();
  if (text === 'true' || text === 'false') return text === 'true';
  if (!NUMBER.test(text)) return typed;
  const number = Number(text);
  if (/^[+-]?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return Number.isFinite(number) ? number : typed;
}
