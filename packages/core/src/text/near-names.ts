/** Longer names are near only by case and punctuation. */
const LONGEST_EDITED = 200;

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether one letter was added, dropped or changed, or two were swapped. `q1` is no slip for `q2`. */
function isOneEditAway(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let [endA, endB] = [a.length, b.length];
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) {
    endA--;
    endB--;
  }
  const [mine, theirs] = [a.slice(start, endA), b.slice(start, endB)];
  if (/\d/.test(mine + theirs)) return false;
  return (
    Math.max(mine.length, theirs.length) === 1 ||
    (mine.length === 2 && theirs === mine[1]! + mine[0]!)
  );
}

/**
 * The names that a written one is likely a slip for: the same but for case and punctuation, or else,
 * from four letters on, one edit or swap away.
 */
export function nearNames(written: string, names: Iterable<string>): string[] {
  const letters = lettersOf(written);
  const [same, close]: [string[], string[]] = [[], []];
  for (const name of names) {
    const other = lettersOf(name);
    const longer = Math.max(letters.length, other.length);
    if (name === written || other === '') continue;
    if (other === letters) same.push(name);
    else if (longer >= 4 && longer <= LONGEST_EDITED && isOneEditAway(letters, other))
      close.push(name);
  }
  return same.length > 0 ? same : close;
}
