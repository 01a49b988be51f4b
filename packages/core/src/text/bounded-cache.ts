const MAX_ENTRIES = 1000;
const MAX_KEY_LENGTH = 500;

/** Remembers a function's results by their text, and starts afresh when it holds too many. */
export function cached<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compute(text);
      if (results.size >= MAX_ENTRIES) results.clear();
      if (text.length <= MAX_KEY_LENGTH) results.set(text, result);
    }
    return result;
  };
}
