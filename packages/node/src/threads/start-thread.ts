import type { Assignment, Part } from './part-reader.js';

/** Whoever waits for a thread's parts. */
export interface Listener {
  readonly onPart: (part: Part) => void;
  /** Called once, however the thread ends. */
  readonly onEnd: () => void;
}

/** Sets a thread to work, and gives the function that stops it. */
export type StartThread = (assignment: Assignment, listener: Listener) => () => Promise<unknown>;

/** A scan makes little garbage, and more room for it only adds to the peak. */
const YOUNG_MEGABYTES = 8;

/**
 * Starts threads that wait to be given their work, since a start takes as long as a table's sample does.
 * The signal ends them.
 */
export async function threadStarter(count: number, signal: AbortSignal): Promise<StartThread> {
  // Loaded here, since most runs never need it.
  const { Worker } = await import('node:worker_threads');
  const waiting = Array.from({ length: signal.aborted ? 0 : count }, () => {
    const worker = new Worker(new URL('./worker.cjs', import.meta.url), {
      // The host's flags, such as `--input-type`, are about its own program.
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
      trackUnmanagedFds: false,
    });
    // Whatever a thread leaves undone, the main one does.
    worker.on('error', () => {}).unref();
    signal.addEventListener('abort', () => void worker.terminate());
    return { worker, ended: new Promise((resolve) => worker.on('exit', resolve)) };
  });
  return (assignment, { onPart, onEnd }) => {
    const { worker, ended } = waiting.pop()!;
    worker.postMessage(assignment);
    worker.on('message', onPart).ref();
    void ended.then(onEnd);
    return () => worker.terminate();
  };
}
