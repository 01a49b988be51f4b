/** Whether a file's name says that it is packed with gzip. */
export function isPacked(name: string): boolean {
  return /\.gz$/i.test(name);
}
