import { messageOf } from '../wording.js';
import type { Reply, Request } from './messages.js';
import { Workbench } from './workbench.js';

function send(reply: Reply): void {
  postMessage(reply);
}

const workbench = new Workbench((stage) => send({ stage }));

async function answer({ id, method, args }: Request): Promise<void> {
  try {
    const call = workbench[method].bind(workbench) as (...args: readonly unknown[]) => unknown;
    send({ id, value: await call(...args) });
  } catch (error) {
    send({ id, error: messageOf(error) });
  }
}

// In turn, so that a query sent straight after a file waits until the file has been read.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<Request>) => {
  queue = queue.then(() => answer(data));
});
