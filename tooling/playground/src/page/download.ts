import type { Services } from './services.js';

/** Has the worker write a file and the browser save it, and gives the worker's note on it. */
export async function download(
  { call }: Services,
  what: 'json' | 'csv' | 'data',
  name: string,
): Promise<string> {
  const { blob, note } = await call('write', what);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  // Nothing tells a page when a download has begun, and revoking before then fails it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return `Saved ${link.download}. ${note}`.trim();
}
