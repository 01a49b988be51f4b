/** An option that a message speaks of, with the value that it advises, if it advises one. */
export interface OptionMention {
  readonly option: string;
  readonly value?: unknown;
}

/** A piece of a message. A command can spell an option as its flag, and a page as its control. */
export type MessagePart = string | OptionMention;

/** A message as parts, from a template whose holes are text, numbers, options or other parts. */
export function say(
  texts: TemplateStringsArray,
  ...holes: readonly (MessagePart | number | readonly MessagePart[])[]
): MessagePart[] {
  return texts
    .flatMap((text, at) => [text, holes[at] ?? ''].flat())
    .map((part) => (typeof part === 'number' ? String(part) : part))
    .filter((part) => part !== '');
}

/** A value as a program writes it. */
function spellValue(value: unknown): string {
  if (typeof value === 'string') {
    return /^[ -&(-[\]-_a-~]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${value.map(spellValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(
    ([key, item]) => `${/^[a-z_]\w*$/i.test(key) ? key : spellValue(key)}: ${spellValue(item)}`,
  );
  return `{ ${entries.join(', ')} }`;
}

/** The text of a message, with its options as the library takes them. */
export function spellParts(parts: readonly MessagePart[]): string {
  const spell = ({ option, value }: OptionMention): string =>
    `\`${option}${value === undefined ? '' : `: ${spellValue(value)}`}\``;
  return parts.map((part) => (typeof part === 'string' ? part : spell(part))).join('');
}
