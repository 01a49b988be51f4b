import { setOwn, type SchemaField } from '@mangler/core/internal';
import type { SchemaElement, SchemaTree } from 'hyparquet';
import { decimalOf } from './decimals.js';
import { intervalOf, timestampOf } from './times.js';

declare const TextDecoder: new (
  label: string,
  options: object,
) => { decode(bytes: Uint8Array): string };

const UNIT_DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const NUMERIC = ['INT32', 'INT64', 'FLOAT', 'DOUBLE'];

/** Makes a record's value of what the library gives. */
export type Convert = (value: unknown) => unknown;

/** What becomes of a 64-bit integer. */
type Whole = (value: bigint) => unknown;

export interface Column extends SchemaField {
  readonly convert: Convert;
}

type Leaf = [type: SchemaField['type'], convert?: (value: never) => unknown];

function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return `\\x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  }
}

function mapValues(object: object, convertFor: (key: string) => Convert): object {
  const result = {};
  for (const [key, value] of Object.entries(object)) setOwn(result, key, convertFor(key)(value));
  return result;
}

/** For values of which the schema has no more to say. */
function anyValue(whole: Whole): Convert {
  return function convert(value): unknown {
    if (typeof value === 'bigint') return whole(value);
    if (typeof value !== 'object' || value === null)
      return value === value ? (value ?? null) : null;
    if (value instanceof Uint8Array) return textOf(value);
    return Array.isArray(value) ? value.map(convert) : mapValues(value, () => convert);
  };
}

/** Has the library give a leaf's values as they are stored. It would round a decimal, and refuse an interval. */
function asStored(element: SchemaElement): void {
  delete element.converted_type;
  delete element.logical_type;
}

function leafOf(element: SchemaElement): Leaf {
  const { type, converted_type: converted, logical_type: logical } = element;
  const kind = logical?.type ?? converted?.replace(/_M(?:ILLI|ICRO)S$/, '');
  if (kind === 'DECIMAL') {
    const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
    asStored(element);
    return ['number', (stored: number) => decimalOf(stored, scale)];
  }
  if (kind === 'INTERVAL') return (asStored(element), ['text', intervalOf]);
  if (kind === 'TIME') {
    const digits = logical?.type === 'TIME' ? UNIT_DIGITS[logical.unit] : type === 'INT32' ? 3 : 6;
    return ['text', (count: number) => timestampOf(BigInt(count), digits).slice(11)];
  }
  if (kind === 'TIMESTAMP' && (logical?.type !== 'TIMESTAMP' || logical.isAdjustedToUTC))
    return ['date', (iso: string) => iso.replace(/\d$/, '$&Z')];
  if (kind === 'DATE') element.converted_type = 'DATE';
  if (kind === 'DATE' || kind === 'TIMESTAMP' || type === 'INT96') return ['date'];
  if (kind === 'STRING' || kind === 'UTF8' || kind === 'UUID' || kind === 'ENUM') return ['text'];
  return [type === 'BOOLEAN' ? 'boolean' : NUMERIC.includes(type!) ? 'number' : undefined];
}

/** Applies a conversion inside lists, however deep, and not to what is missing. */
function inLists(convert: (value: never) => unknown): Convert {
  return function each(value): unknown {
    if (value === null || value === undefined) return null;
    return Array.isArray(value) ? value.map(each) : convert(value as never);
  };
}

/** It follows the forms in which the library assembles lists, maps and structs. */
function converterOf({ element, children }: SchemaTree, whole: Whole): Convert {
  const [first] = children;
  if (element.logical_type?.type === 'VARIANT') return anyValue(whole);
  if (!first) {
    const [, convert] = leafOf(element);
    return convert ? inLists(convert) : anyValue(whole);
  }
  if (element.converted_type === 'LIST' && first.children.length < 2)
    return converterOf(first.children[0] ?? first, whole);
  if (element.converted_type === 'MAP' && first.children.length === 2) {
    const convert = converterOf(first.children[1]!, whole);
    return inLists((map: object) => mapValues(map, () => convert));
  }
  const fields = new Map(children.map((child) => [child.element.name, converterOf(child, whole)]));
  return inLists((struct: object) => mapValues(struct, (key) => fields.get(key)!));
}

/** A top-level column. It changes the schema, so that the library gives what `convert` takes. */
export function columnOf(tree: SchemaTree, whole: Whole): Column {
  const { element, children } = tree;
  const isFlat = children.length === 0 && element.repetition_type !== 'REPEATED';
  const [type] = isFlat ? leafOf({ ...element }) : [];
  return { name: element.name, ...(type && { type }), convert: converterOf(tree, whole) };
}
