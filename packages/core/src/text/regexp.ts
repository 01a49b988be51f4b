/** A test by a RegExp that neither reads nor moves its `lastIndex`. */
export function regExpTester(pattern: RegExp): (text: string) => boolean {
  const own = new RegExp(pattern);
  return (text) => {
    own.lastIndex = 0;
    return own.test(text);
  };
}
