/** How long rows wait for more before a live source's are shown. */
const PATIENCE_MS = 300;

/** How many rows are laid out together, and how much they may weigh. No more are ever held. */
const PAGE_ROWS = 5000;
const PAGE_WEIGHT = 300_000;
const CHARACTERS_PER_VALUE = 32;

/** About how many small values take as much memory. */
function weightOf(value: unknown): number {
  if (typeof value === 'string') return 1 + value.length / CHARACTERS_PER_VALUE;
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce<number>((sum, one) => sum + weightOf(one), 1);
}

/** Gathers batches into pages of bounded size. If `isLive`, no record waits for long. */
export async function* pagesOf(
  batches: AsyncIterable<readonly unknown[]>,
  isLive: boolean,
): AsyncGenerator<unknown[]> {
  const iterator = batches[Symbol.asyncIterator]();
  let page: unknown[] = [];
  let weight = 0;
  let timer: NodeJS.Timeout | undefined;
  /** Settles the wait for the batch that is on its way. */
  let wake: ((nothing: undefined) => void) | undefined;
  let isDue = false;
  let coming: Promise<IteratorResult<readonly unknown[]>> | undefined;
  function turn(): unknown[] {
    const full = page;
    clearTimeout(timer);
    [page, weight, timer, isDue] = [[], 0, undefined, false];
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
      for (const record of next?.value ?? []) {
        weight += weightOf(record);
        if (page.push(record) === PAGE_ROWS || weight >= PAGE_WEIGHT) yield turn();
      }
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
