// Every runtime has these, though the language does not.
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const setImmediate: ((callback: () => void) => unknown) | undefined;

/** A longer wait would overflow, and end at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** Calls back later, and gives the function that calls that off. */
export function after(milliseconds: number, callback: () => void): () => void {
  if (milliseconds > LONGEST_WAIT) return () => {};
  const timer = setTimeout(callback, milliseconds);
  return () => clearTimeout(timer);
}

/** Waits for a turn of the event loop. A timer would idle for a millisecond or more, so it is the second choice. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') setImmediate(resolve);
    else setTimeout(resolve, 0);
  });
}
