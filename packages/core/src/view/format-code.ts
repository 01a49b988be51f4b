/** What stands for itself in a format code: quoted text, an escaped character, a colour or a currency. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;

/** A format code without its literals. */
export function bareFormat(code: string): string {
  return code.replace(LITERAL, '').replace(/general/gi, '');
}

/** What a spreadsheet's format code is for. `'hours'` is a length of time, as in `[h]:mm`. */
export function formatKind(code: string): 'number' | 'date' | 'hours' {
  const bare = bareFormat(code);
  if (/\[[hms]+\]/i.test(bare)) return 'hours';
  return /[ymdhs]/i.test(bare) ? 'date' : 'number';
}
