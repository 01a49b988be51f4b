/** The array, or a longer copy of it with zeros at its end, so that it has room for `length` items. */
export function grown<Items extends Int32Array | Float64Array>(
  items: Items,
  length: number,
): Items {
  if (length <= items.length) return items;
  const Kind = items.constructor as new (length: number) => Items;
  const longer = new Kind(Math.max(length, 2 * items.length));
  longer.set(items);
  return longer;
}
