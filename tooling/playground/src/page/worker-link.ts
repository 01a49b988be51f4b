import type { Reply, Request } from '../work/messages.js';
import type { Workbench } from '../work/workbench.js';
import InlineWorker from '../work/worker.ts?worker&inline';

/** Calls a method of the workbench that holds the data. */
export type Call = <Method extends keyof Workbench>(
  method: Method,
  ...args: Parameters<Workbench[Method]>
) => Promise<Awaited<ReturnType<Workbench[Method]>>>;

/** What a call ends in when its worker is stopped on purpose. */
export class Stopped extends Error {}

export interface WorkerLink {
  readonly call: Call;
  /** Ends the worker at once, whatever it is doing. */
  readonly stop: () => void;
}

/** Starts a worker with an empty workbench. */
export function startWorker(onStage: (stage: string) => void): WorkerLink {
  const worker = new InlineWorker();
  const waiting = new Map<
    number,
    [resolve: (value: never) => void, reject: (why: Error) => void]
  >();
  let lastId = 0;
  let ending: Error | undefined;

  function end(why: Error): void {
    ending = why;
    worker.terminate();
    for (const [, reject] of waiting.values()) reject(why);
    waiting.clear();
  }

  worker.addEventListener('error', ({ message }) => {
    end(new Error(`The work broke off: ${message || 'the worker could not run'}.`));
  });
  worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
    if ('stage' in reply) return onStage(reply.stage);
    const [resolve, reject] = waiting.get(reply.id) ?? [];
    waiting.delete(reply.id);
    if ('error' in reply) reject?.(new Error(reply.error));
    else resolve?.(reply.value as never);
  });

  return {
    call: (method, ...args) =>
      new Promise((resolve, reject) => {
        if (ending) return reject(ending);
        waiting.set(++lastId, [resolve, reject]);
        worker.postMessage({ id: lastId, method, args } satisfies Request);
      }),
    stop: () => end(new Stopped()),
  };
}
