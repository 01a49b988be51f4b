/** A part has fixed costs, so the end of a stretch is left to whoever is coming up to it. */
const FEWEST_SECTIONS = 4;
const LEAST_SHARE = 0.03;

/** Memory that threads share, with a place for each section of a file, and 0 where nobody has it yet. */
export type Claims = Int32Array<SharedArrayBuffer>;

export function startClaims(sectionCount: number): Claims {
  return new Int32Array(new SharedArrayBuffer(sectionCount * Int32Array.BYTES_PER_ELEMENT));
}

/** Takes a section, if there is one of that number and nobody has it. */
export function claim(claims: Claims, section: number): boolean {
  return section < claims.length && Atomics.compareExchange(claims, section, 0, 1) === 0;
}

/**
 * Takes the section in the middle of the longest stretch that nobody has. Each thread then reads on
 * until it meets another's, so the parts are few and long, and all threads end at about one time.
 */
export function claimAhead(claims: Claims): number | undefined {
  for (;;) {
    let [longest, end] = [0, 0];
    for (let at = 0, length = 0; at < claims.length; at++) {
      length = Atomics.load(claims, at) === 0 ? length + 1 : 0;
      if (length > longest) [longest, end] = [length, at + 1];
    }
    if (longest < Math.max(FEWEST_SECTIONS, LEAST_SHARE * claims.length)) return undefined;
    const middle = end - (longest >> 1);
    if (claim(claims, middle)) return middle;
  }
}
