import { intern } from '../containers/properties.js';

/** The room, in characters. A result is taken to grow with its text. */
const ROOM = 100_000;
const MAX_ENTRIES = 1000;
const MAX_KEY_LENGTH = 16_000;

/** Remembers a function's results by their text, and starts afresh when it holds too much. */
export function cached<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  let used = 0;
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (text.length > MAX_KEY_LENGTH) return compute(text);
      // The engine's own copy keeps no larger text alive, and is the quickest to find again. The result
      // may hold slices of its text, so it too is made from the copy.
      result = compute((text = intern(text)));
      if (used > ROOM || results.size >= MAX_ENTRIES) {
        results.clear();
        used = 0;
      }
      used += text.length;
      results.set(text, result);
    }
    return result;
  };
}
