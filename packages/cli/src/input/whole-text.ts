import { Failure, STATUS } from '../failure.js';

/** All of a file as text. */
export async function wholeText(
  bytes: AsyncIterable<Uint8Array>,
  name: string,
  encoding = 'utf-8',
): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of bytes) chunks.push(Buffer.from(chunk));
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Node 20 gets Windows-1252 right only in a stream.
    return decoder.decode(Buffer.concat(chunks), { stream: true }) + decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const problem = `The input is not text in the encoding "${encoding}"; --encoding names another`;
    throw new Failure(STATUS.failed, `${JSON.stringify(name)}: ${problem}`);
  }
}
