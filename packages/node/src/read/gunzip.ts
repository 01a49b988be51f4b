import { ManglerError } from '@mangler/core';

const UNPACKED_BYTES = 256 * 1024;

/** Unpacks the members of a gzip file. Zeros may follow the last, and nothing else. */
export async function* gunzip(
  chunks: AsyncIterable<Uint8Array>,
  file: string,
): AsyncGenerator<Uint8Array> {
  const unpacker = (await import('node:zlib')).createGunzip({ chunkSize: UNPACKED_BYTES });
  function fault(reason: string): ManglerError {
    const problem = `It cannot be unpacked as gzip: ${reason}`;
    const subject = { source: 'input', file, parts: [problem] } as const;
    return new ManglerError('syntax', `${JSON.stringify(file)}: ${problem}`, subject);
  }

  /** zlib stops at a zero after a member without a word, so what it has left over is looked at. */
  async function feed(): Promise<void> {
    let given = 0;
    for await (const chunk of chunks) {
      if (unpacker.bytesWritten === given) {
        await new Promise((done) => {
          // A write that is cut short by the end of the stream is never called back.
          unpacker.once('close', done).write(chunk, () => done(unpacker.off('close', done)));
        });
      }
      if (unpacker.destroyed) return;
      const left = chunk.subarray(Math.max(0, unpacker.bytesWritten - given));
      if (left.some((byte) => byte !== 0)) throw fault('there is more data after its padding');
      given += chunk.length;
    }
    unpacker.end();
  }

  const fed = feed();
  fed.catch((error: Error) => unpacker.destroy(error));
  try {
    yield* unpacker.iterator({ destroyOnReturn: false });
    await fed;
  } catch (error) {
    throw Object.hasOwn(error as Error, 'errno') ? fault((error as Error).message) : error;
  } finally {
    unpacker.destroy();
  }
}
