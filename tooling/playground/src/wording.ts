/** A number with its noun: `1 row`, `1,200 rows`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

/** Text cut to a length, with an ellipsis if anything is lost. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A piece of the user's text, for use in a message. */
export function quoted(text: string): string {
  return `“${shorten(text, 40)}”`;
}

/** A file's size, in the decimal units that most file managers show. */
export function fileSize(bytes: number): string {
  if (bytes < 1000) return counted(bytes, 'byte');
  return bytes < 1e6 ? `${Math.round(bytes / 1000)} kB` : `${Math.ceil(bytes / 1e5) / 10} MB`;
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A file's name without its extension, which is its name as a table. */
export function stemOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.\w+$/, '');
}

/** What data is called that came from no file. */
export const PASTED = 'Pasted text';
