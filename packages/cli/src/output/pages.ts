/** How long rows wait for more before a live source's are shown. */
const PATIENCE_MS = 300;

/** Gathers batches into pages of at most `size` records. If `isLive`, no record waits for long. */
export async function* pagesOf(
  batches: AsyncIterable<readonly unknown[]>,
  size: number,
  isLive: boolean,
): AsyncGenerator<unknown[]> {
  const iterator = batches[Symbol.asyncIterator]();
  let page: unknown[] = [];
  let timer: NodeJS.Timeout | undefined;
  /** Settles the wait for the batch that is on its way. */
  let wake: ((nothing: undefined) => void) | undefined;
  let isDue = false;
  let coming: Promise<IteratorResult<readonly unknown[]>> | undefined;
  function turn(): unknown[] {
    const full = page;
    clearTimeout(timer);
    [page, timer, isDue] = [[], undefined, false];
    return full;
  }
  function ring(): void {
    isDue = true;
    wake?.(undefined);
  }
  try {
    for (;;) {
      const next = await new Promise<Awaited<typeof coming>>((resolve, reject) => {
        wake = resolve;
        (coming ??= iterator.next()).then(resolve, reject);
      });
      if (next?.done) break;
      if (next) coming = undefined;
      for (const record of next?.value ?? []) if (page.push(record) === size) yield turn();
      if (isDue) yield turn();
      if (isLive && page.length > 0) timer ??= setTimeout(ring, PATIENCE_MS);
    }
  } catch (error) {
    // The records before a fault are shown, as a pipe would get them.
    if (page.length > 0) yield turn();
    throw error;
  } finally {
    clearTimeout(timer);
    if (!coming) await iterator.return?.();
  }
  if (page.length > 0) yield page;
}
