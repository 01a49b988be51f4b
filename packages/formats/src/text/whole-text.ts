import { inputError } from '../input-error.js';
import type { Input } from './input.js';

/** All of the text, for a `kind` of file that is read whole. It is refused as soon as it passes `most`. */
export async function wholeText(input: Input, kind: string, most: number): Promise<string> {
  let text = '';
  for await (const piece of input.text()) {
    if ((text += piece).length > most)
      throw inputError('limit', `${kind} is read whole, and this has over ${most} characters`);
  }
  return text;
}
