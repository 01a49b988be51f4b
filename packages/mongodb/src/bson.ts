import { mergeType, type Plugin } from '@mangler/core';
import { ownHandlers } from '@mangler/core/internal';
import { Binary, Decimal128, Double, Int32, Long, ObjectId, Timestamp, UUID } from 'mongodb';

/** The digits of a decimal without zeros at either end, and the power of ten of the first. */
function spelling(text: string): string {
  const [mantissa = '', exponent = 0] = text.replace('-', '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  const power = digits.length - fraction.length + Number(exponent);
  return digits === '' ? '0' : `${digits.replace(/0+$/, '')}e${power}`;
}

function fromDecimal(decimal: Decimal128): number | string {
  const text = decimal.toString();
  const number = Number(text);
  // NaN and the infinities have no digits.
  return !/\d/.test(text) || spelling(String(number)) === spelling(text) ? number : text;
}

function fromLong(long: Long): number | bigint {
  const exact = long.toBigInt();
  return exact >= -(2n ** 53n) && exact <= 2n ** 53n ? Number(exact) : exact;
}

function fromBinary(binary: Binary): string {
  const isUuid = binary.sub_type === Binary.SUBTYPE_UUID && binary.length() === 16;
  return isUuid ? binary.toUUID().toHexString() : binary.toString('base64');
}

/**
 * The plugin that says what the driver's classes stand for, so that they can be compared, ordered,
 * grouped and totalled. Results still hold the instances. `streamReport` and `explainReport` register it
 * for the whole program, but keep a `value` handler of yours.
 *
 * An ObjectId is its hex text, a UUID its text, and any other Binary base64. A Long is a number, or a BigInt
 * beyond 2⁵³, and a Timestamp a BigInt. A Decimal128 is the number that spells it, or else its text.
 *
 * @example
 * registerPlugin(bson);
 */
export const bson: Plugin = {
  name: 'bson',
  types: [
    [ObjectId, { value: (id: ObjectId) => id.toHexString() }],
    [UUID, { value: fromBinary }],
    [Binary, { value: fromBinary }],
    [Int32, { value: ({ value }: Int32) => value }],
    [Double, { value: ({ value }: Double) => value }],
    [Long, { value: fromLong }],
    [Timestamp, { value: (timestamp: Timestamp) => timestamp.toBigInt() }],
    [Decimal128, { value: fromDecimal }],
  ],
};

/** Has each of the driver's classes stand for its value, unless the host has said what it stands for. */
export function registerDriverClasses(): void {
  for (const [type, handlers] of bson.types) {
    if (!ownHandlers((type as { prototype: object }).prototype)?.value) mergeType(type, handlers);
  }
}
