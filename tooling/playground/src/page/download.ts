import type { SavedFile } from '../work/saved-file.js';

/** Has the browser save a file, and gives what to say of it. */
export function download({ blob, note }: SavedFile, name: string): string {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  // Nothing tells a page when a download has begun, and revoking before then fails it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return `Saved ${link.download}. ${note}`.trim();
}
