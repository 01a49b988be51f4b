/** What cannot be seen, ends a line, or would be changed by a clipboard or an editor. */
const UNSEEN = /[\p{C}\p{Zl}\p{Zp}]/gu;

function escapeUnseen(text: string, keep = ''): string {
  return text.replace(UNSEEN, (character) =>
    keep.includes(character)
      ? character
      : character
          .split('')
          .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
          .join(''),
  );
}

function stringLiteral(text: string): string {
  return `'${escapeUnseen(text.replace(/['\\]/g, '\\$&'))}'`;
}

/** Text of several lines, as a template literal with nothing live in it. */
export function templateLiteral(text: string): string {
  return `\`${escapeUnseen(text.replace(/[`\\]|\$(?=\{)/g, '\\$&'), '\n\t')}\``;
}

export function keyLiteral(key: string): string {
  // In any other spelling, this key sets the prototype.
  if (key === '__proto__') return `['__proto__']`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key);
}

/** TypeScript for a value that a condition or a variable can hold. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof RegExp) {
    // TypeScript checks a literal more strictly than the engine does, so only plain ones stay so.
    const isPlain = /^[\w ^$.*+?|()-]+$/.test(value.source) && /^[ims]*$/.test(value.flags);
    return isPlain ? String(value) : `new RegExp(${literal(value.source)}, '${value.flags}')`;
  }
  if (Array.isArray(value)) return `[${Array.from(value, literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value);
  const entries = Object.entries(value).map(
    ([key, item]) => `${keyLiteral(key)}: ${literal(item)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}
