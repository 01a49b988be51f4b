const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** Text without what XML cannot hold, or a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** Text for the content or a quoted attribute of HTML or XML. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

/** Text for one line, or one cell, of Markdown. */
export function escapeMarkdown(text: string): string {
  return printable(text)
    .replace(/\s*[\n\r\u2028\u2029]\s*/g, ' ')
    .replace(/[\\`*[\]|~#]|(?<![\p{L}\d])_|_(?![\p{L}\d])|\$(?=.*\$)/gu, '\\$&')
    .replace(/[<>]|&(?=\\?#|\w+;)/g, (character) => ENTITIES[character]!);
}
