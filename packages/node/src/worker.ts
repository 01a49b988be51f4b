// The file that a worker thread runs.
import { parentPort, workerData } from 'node:worker_threads';
import type { Assignment } from './threads/part-reader.js';
import { serve } from './threads/serve.js';

void serve(workerData as Assignment, (part) => parentPort!.postMessage(part));
