import type { Draft } from '../draft.js';

/** A page that stores another form of it must use another key. */
const KEY = 'mangler-playground-draft-2';

/** What outlives a reload. The data does not: it is stored nowhere. */
export interface StoredDraft {
  readonly draft: Draft;
  /** The name of the user's own data, if the query was on some. */
  readonly dataName: string | undefined;
}

/** Keeps the draft for as long as the tab is open. */
export function storeDraft(stored: StoredDraft): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    // Storage is switched off or full. The page still asks before the user's work is left.
  }
}

export function storedDraft(): StoredDraft | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as StoredDraft | null) ?? undefined;
  } catch {
    return undefined;
  }
}
