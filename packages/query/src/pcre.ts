// MongoDB's patterns are PCRE. JavaScript takes some of that syntax for plain letters, with no error.

const ANCHORS: Readonly<Record<string, string>> = {
  '\\A': '(?<![^])',
  '\\z': '(?![^])',
  '\\Z': '(?=\\n?(?![^]))',
};
const PIECES = /\\x\{|\\[^]|\[:\^?[a-z]+:\]/g;
const FOREIGN = /^(?:\[|\\(?:x\{|[aeghoCEGHKNQRVX]))/;

/** The RegExp that a pattern in text means. Throws a `SyntaxError` for what only PCRE can read. */
export function fromPcre(source: string, flags: string): RegExp {
  let needsUnicode = false;
  const translated = source.replace(PIECES, (piece) => {
    if (FOREIGN.test(piece)) throw new SyntaxError(`JavaScript has no ${piece}`);
    needsUnicode ||= /p/i.test(piece);
    return ANCHORS[piece] ?? piece;
  });
  return new RegExp(translated, needsUnicode && !/[uv]/.test(flags) ? `${flags}u` : flags);
}
