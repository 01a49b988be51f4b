import { isArray } from '@mangler/core';
import { describe, isReference, spellsIndex, type NameWatch } from '@mangler/core/internal';
import type { Place } from '@mangler/expr/internal';
import { isListType, type DeclaredType } from '../declared/declared-fields.js';
import { readFromList } from '../formulas/field.js';
import { spellField } from '../formulas/spell-field.js';

const NAMES_TO_LIST = 12;

function adviceFor(watch: NameWatch, isTop: boolean, { source, offset }: Place): string {
  const { name, holder, parent } = watch;
  const names = [...watch.names];
  if (names.length === 0)
    return isReference(holder) ? '.' : `: it is read from ${describe(holder)}.`;
  const spell = (one: string): string => (isTop ? spellField(one) : describe(one));
  // A dot or a minus sign in a name ends it, unless the name is in brackets.
  const written = names.filter(
    (other) => /^[.-]/.test(other.slice(name.length)) && source.startsWith(other, offset),
  );
  const meant = (written.length > 0 ? written : watch.near()).slice(0, 3).map(spell);
  if (meant.length === 0 && parent !== undefined) {
    meant.push(spellField(name, spellField(parent, isTop ? '$' : '…')));
  }
  const areMany = names.length > NAMES_TO_LIST;
  const all = ` The fields here are ${names.slice(0, NAMES_TO_LIST).map(describe).join(', ')}${areMany ? ' and others' : ''}.`;
  return meant.length > 0
    ? `: did you mean ${meant.join(' or ')}?${areMany ? '' : all}`
    : `.${all}`;
}

function ifAbsent(name: string, isTop: boolean): string {
  return isTop
    ? `If it may be absent from every record, write ${spellField(name, '$?')}`
    : 'A name that may be absent everywhere needs ?. after it';
}

/** The message for a name that nothing has. `isTop` says that the script reads it from the record. */
export function unknownField(
  watch: NameWatch,
  isTop: boolean,
  place: Place,
  isDeclared: boolean,
): string {
  const { name, holder } = watch;
  if (isArray(holder)) return readFromList(name);
  if (isDeclared) return `There is no field ${describe(name)}${adviceFor(watch, isTop, place)}`;
  const subject = isTop ? 'No record has' : 'Nothing here has';
  return `${subject} the field ${describe(name)}${adviceFor(watch, isTop, place)} ${ifAbsent(name, isTop)}`;
}

/** The message for a name that is read from what was declared to have no fields, if this is one. */
export function readFromFieldless(
  name: string,
  type: DeclaredType | undefined,
): string | undefined {
  const isOfSequence = name === 'length' || spellsIndex(name.replace(/^-/, ''));
  if (isListType(type)) return isOfSequence ? undefined : readFromList(name);
  if (typeof type !== 'string' || (isOfSequence && /^(text|date)$/.test(type))) return undefined;
  const advice = type === 'date' ? ': for its parts, write year(…), month(…) or day(…)' : '';
  return `${describe(name)} is read from ${type === 'text' ? type : `a ${type}`}, which has no fields${advice}`;
}

/** The message for a column that one of several files lacks. */
export function absentFromFile(name: string, file: string): string {
  return `${describe(file)} has no column ${describe(name)}, which others have. If it is to count as empty there, write ${spellField(name, '$?')}`;
}
