import { isArray, isObject } from '@mangler/core';
import { getOwn, isReference, timeOf } from '@mangler/core/internal';
import type { Run } from '../runtime/budget.js';
import { hideFunction, standIn, toText, unconvertible } from '../runtime/convert.js';
import { engine, Fault } from '../runtime/fault.js';
import { chargeKey, copyElements, keysOf, toKey, writeMember } from '../runtime/members.js';
import { leafSize, textSize } from '../runtime/size.js';

/** As `JSON.parse`, with no reviver. */
export function parseJson(run: Run, [source]: readonly unknown[]): unknown {
  const text = toText(run, source);
  run.charge(10 + (text.length >> 2));
  // A few characters make a whole container, so each that could is paid for.
  for (let at = 0, quote = 0, quoted = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === ',') run.charge(1);
    else if (character === '[' || character === '{') run.charge(6);
    else if (character === '"') {
      quoted = at - quote;
      quote = at;
    } else if (character === ':') {
      run.charge(2);
      chargeKey(run, quoted);
      quoted = 0;
    }
  }
  return engine(() => JSON.parse(text) as unknown);
}

/** As `JSON.stringify`. The engine gets a copy, in which it can find nothing to call. */
export function stringifyJson(run: Run, [root, replacer, space]: readonly unknown[]): unknown {
  const names = isArray(replacer)
    ? copyElements(run, replacer)
        .filter((name) => typeof name === 'string' || typeof name === 'number')
        .map((name) => String(toKey(run, name)))
    : undefined;
  const indent = typeof space === 'string' || typeof space === 'number' ? space : undefined;
  if (typeof indent === 'string') toText(run, indent);
  const ancestors: object[] = [];

  const copy = (given: unknown): unknown => {
    const value = standIn(run, given);
    // Each level indents by up to ten characters.
    run.charge(indent ? 1 + ancestors.length : 1);
    if (!isReference(value)) {
      // Escaping takes longer than copying.
      run.charge(leafSize(run, value) + (typeof value === 'string' ? value.length >> 3 : 0));
      return hideFunction(value);
    }
    run.chargeDepth(ancestors.length);
    if (!isArray(value) && !isObject(value)) {
      run.charge(30);
      const time = timeOf(value);
      if (time !== undefined) return new Date(time).toJSON();
      if ('toJSON' in value) throw unconvertible(value);
    }
    if (ancestors.includes(value)) {
      throw new Fault('argument', 'JSON.stringify cannot write data that contains itself');
    }
    ancestors.push(value);
    let result: object;
    if (isArray(value)) {
      result = Array.from(copyElements(run, value), copy);
    } else {
      result = Object.create(null) as object;
      run.chargeEntries(2 + (names?.length ?? 0));
      for (const key of names ?? keysOf(run, value)) {
        run.charge(textSize(run, key));
        writeMember(run, result, key, copy(getOwn(value, key)));
      }
    }
    ancestors.pop();
    return result;
  };

  const safe = copy(root);
  return engine(() => JSON.stringify(safe, names, indent));
}
