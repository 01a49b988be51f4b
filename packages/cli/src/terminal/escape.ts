/** What a terminal would act on, or what would turn the rest of a line around. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escape(character: string): string {
  return SHORT[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text for one line of a terminal, with control characters escaped as in JSON. */
export function visible(text: string): string {
  return text.replace(CONTROL, escape);
}

/** The same for text whose tabs and line ends are its layout. */
export function visibleLines(text: string): string {
  return text.replace(CONTROL, (character, at: number) =>
    character === '\n' || character === '\t' || text.startsWith('\r\n', at)
      ? character
      : escape(character),
  );
}
