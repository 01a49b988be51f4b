import type { Call } from './worker-link.js';

/** What a panel needs in order to have work done. */
export interface Services {
  readonly call: Call;
  /** Runs a task under the progress indicator, and shows its fault if it has one. */
  readonly track: (task: () => Promise<void>) => void;
  /** Waits until what has been typed so far has been run and shown. */
  readonly caughtUp: () => Promise<void>;
}
