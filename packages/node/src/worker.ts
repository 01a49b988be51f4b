// The file that a worker thread runs.
import { parentPort } from 'node:worker_threads';
import type { Assignment } from './threads/part-reader.js';
import { serve } from './threads/serve.js';

parentPort!.once('message', (assignment: Assignment) => {
  void serve(assignment, (part) => parentPort!.postMessage(part));
});
