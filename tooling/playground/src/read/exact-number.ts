function significantDigits(spelling: string): string {
  return spelling.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

/** Whether `Number(spelling)` keeps every digit of a decimal number. */
export function isExact(spelling: string): boolean {
  if (spelling.length <= 15 && !/e/i.test(spelling)) return true;
  const value = Number(spelling);
  // Some larger integers do fit, but a column of ids should not be numbers only here and there.
  if (/^[+-]?\d+$/.test(spelling)) return Number.isSafeInteger(value);
  if (!Number.isFinite(value)) return false;
  const digits = significantDigits(spelling);
  if (digits === significantDigits(String(value))) return true;
  // C prints 0.1 as 0.10000000000000001, which is the same number spelled at greater length.
  return digits.length <= 100 && digits === significantDigits(value.toPrecision(digits.length));
}
