/** How many line ends a text has. */
export function countLines(text: string): number {
  let count = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) count++;
  return count;
}
