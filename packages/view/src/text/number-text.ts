/** Outside these, the zeros would be too many to count. */
const SMALLEST = 1e-6;
const GREATEST = 1e21;

/** Makes the function that writes a number which has no format. */
export function numberWriter(
  locale: string | undefined,
  isGrouped: boolean,
): (value: number | bigint) => string {
  // Loading the languages takes as long as a small report does, so English goes without.
  const local =
    locale && new Intl.NumberFormat(locale, { useGrouping: isGrouped, maximumFractionDigits: 20 });
  return (value) => {
    let rounded = value;
    if (typeof value === 'number') {
      const size = Math.abs(value);
      // Four decimals, or three significant digits if that is more.
      rounded = Number(size < 0.01 ? value.toPrecision(3) : value.toFixed(4)) + 0;
      if (size >= GREATEST || (size > 0 && size < SMALLEST)) return String(rounded);
    }
    if (local) return local.format(rounded);
    const text = String(rounded);
    return isGrouped
      ? text.replace(/\d+/, (digits) => digits.replace(/\B(?=(?:\d{3})+$)/g, ','))
      : text;
  };
}
