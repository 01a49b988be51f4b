import type { Assignment, Part } from './part-reader.js';

/** Whoever waits for a thread's parts. */
export interface Listener {
  readonly onPart: (part: Part) => void;
  /** Called once, however the thread ends. */
  readonly onEnd: () => void;
}

/** Starts a thread, and gives the function that stops it. */
export type StartThread = (assignment: Assignment, listener: Listener) => () => Promise<unknown>;

/** A scan makes little garbage, and more room for it only adds to the peak. */
const YOUNG_MEGABYTES = 8;

/** Loads what threads need, which most runs never do. */
export async function threadStarter(): Promise<StartThread> {
  const { Worker } = await import('node:worker_threads');
  return (assignment, { onPart, onEnd }) => {
    const worker = new Worker(new URL('./worker.cjs', import.meta.url), {
      workerData: assignment,
      // The host's flags, such as `--input-type`, are about its own program.
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
      trackUnmanagedFds: false,
    });
    // Whatever a thread leaves undone, the main one does.
    worker
      .on('message', onPart)
      .on('error', () => {})
      .on('exit', onEnd);
    return () => worker.terminate();
  };
}
