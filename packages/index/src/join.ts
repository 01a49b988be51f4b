import { isArray, ManglerError, type EntryItem, type EntryKey } from '@mangler/core';
import {
  RULES,
  checkOptions,
  checkRule,
  ContentMap,
  describe,
  eachItem,
  isMap,
  isReference,
  setOwn,
  wrongKind,
  type Captured,
} from '@mangler/core/internal';
import type { Selector } from '@mangler/path/internal';
import { compileJoinKeys, describeKey } from './join-keys.js';
import { watchZeros } from './leading-zeros.js';
import type { JoinedRow } from './types/joined-row.js';

/** One side's key: a path, a function, or a list of them for a key of several parts. */
export type JoinKey<Item = unknown, Key = unknown> =
  Selector<Item, Key> | readonly Selector<Item, Key>[];

interface JoinSettings<Left, Right> {
  /** The key of both sides, or of each. */
  readonly on:
    | JoinKey<EntryItem<Left> | EntryItem<Right>, EntryKey<Left> | EntryKey<Right>>
    | {
        readonly left: JoinKey<EntryItem<Left>, EntryKey<Left>>;
        readonly right: JoinKey<EntryItem<Right>, EntryKey<Right>>;
      };
  /** The column for the right item. Not needed for `'anti'`. */
  readonly as?: string;
  /** `'left'`, the default, keeps misses; `'inner'` drops them; `'anti'` returns only them. */
  readonly kind?: 'left' | 'inner' | 'anti';
  /** Allow several right items for a key: `as` then always holds an array. */
  readonly many?: boolean;
}

/** The options of `join`, for two collections. */
export type JoinOptions<Left = unknown, Right = unknown> = JoinSettings<Left, Right> &
  ({ readonly as: string } | { readonly kind: 'anti' });

function joinedRow(item: unknown, key: unknown, as: string, partner: unknown): object {
  // Spreading anything else would lose what the item holds.
  if (!isReference(item) || isArray(item) || (Symbol.iterator in item && isMap(item))) {
    throw wrongKind(`join: the left item ${describe(key)}`, 'an object with fields', item);
  }
  const row = { ...item };
  setOwn(row, as, partner);
  return row;
}

/**
 * Returns new rows `{ ...leftItem, [as]: rightItem }` in the left's order, in linear time. Keys are
 * equal by content, and a number equals the text that it prints as; `null` and missing keys match
 * nothing.
 *
 * To make keys with leading zeros meet, use `(item) => item.id?.toString().replace(/^0+\B/, '')`;
 * with `.concat('#')` instead they stay apart. A key that is an array is one key. With `many`, the
 * rows of one key share their array.
 *
 * @throws ManglerError `'collision'` if a left item meets several right ones, unless `many` is set;
 * `'argument'` for a path that no item of its side has, and for keys that miss only by leading zeros.
 * @example
 * const users = [{ id: 1, name: 'Ada' }];
 * join([{ by: 1 }], users, { on: { left: 'by', right: 'id' }, as: 'user' });
 * // => [{ by: 1, user: { id: 1, name: 'Ada' } }]
 */
export function join<Left, Right, const Options>(
  left: Left,
  right: Right,
  options: Captured<Options, JoinOptions<Left, Right>>,
): JoinedRow<Left, Right, Options>[];
export function join(left: unknown, right: unknown, options: JoinOptions): unknown[] {
  const { on, as, kind, many } = checkOptions('join', options, {
    // It has errors of its own.
    on: ['', () => true],
    as: RULES.string,
    kind: RULES.oneOf('left', 'inner', 'anti'),
    many: RULES.boolean,
  });
  const keys = compileJoinKeys(on);
  if (kind !== 'anti') checkRule('join: the option "as"', as, RULES.string);

  const partnersByKey = new ContentMap<unknown[]>();
  const zeros = watchZeros(partnersByKey);
  const newList = (): unknown[] => [];
  eachItem(right, (itemKey, item) => {
    const key = keys.right.read(item, itemKey);
    if (key === undefined) return;
    partnersByKey.ensure(key, newList).push(item);
    zeros.see(key);
  });
  keys.right.check();

  const rows: unknown[] = [];
  eachItem(left, (itemKey, item) => {
    const key = keys.left.read(item, itemKey);
    const partners = partnersByKey.get(key);
    if (!partners) zeros.checkMiss(key);
    if (kind === 'anti') {
      if (!partners) rows.push(item);
    } else if (partners && partners.length > 1 && !many) {
      throw new ManglerError(
        'collision',
        `join: the key ${describeKey(key)} of the left item ${describe(itemKey)} meets ${partners.length} right items; set "many" to keep them all`,
      );
    } else if (partners || kind !== 'inner') {
      rows.push(joinedRow(item, itemKey, as!, many ? (partners ?? []) : partners?.[0]));
    }
  });
  keys.left.check();
  return rows;
}
