/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 0; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] =
        i && j
          ? Math.min(
              rows[i - 1]![j]! + 1,
              row[j - 1]! + 1,
              rows[i - 1]![j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
              swapped ? rows[i - 2]![j - 2]! + 1 : Infinity,
            )
          : i + j;
    }
  }
  return rows[a.length]![b.length]!;
}

/**
 * Names the known words nearest to a misspelled one, as the end of a message. `otherNames` gives
 * the known word for what other languages call it.
 */
export function suggest(
  word: string,
  known: readonly string[],
  otherNames: Readonly<Record<string, string>> = {},
  spell: (name: string) => string = String,
): string {
  const typed = (Object.hasOwn(otherNames, word) ? otherNames[word]! : word)
    .slice(0, 40)
    .toLowerCase();
  const distances = known.map((name) => {
    const lower = name.toLowerCase();
    if (lower.endsWith(`.${typed}`)) return 0.25;
    const edits = distance(typed, lower);
    // `upper` is many edits from `toUpperCase`, but means it.
    return typed.length > 2 && lower.includes(typed) ? Math.min(edits, 0.5) : edits;
  });
  const least = Math.min(...distances);
  const nearest = known.filter((_, index) => distances[index] === least);
  return `did you mean ${nearest.slice(0, 3).map(spell).join(' or ')}?`;
}
