import type { Workbench } from './workbench.js';

/** From the page: a call of one of the workbench's methods. */
export interface Request {
  readonly id: number;
  readonly method: keyof Workbench;
  readonly args: readonly unknown[];
}

/** From the worker: news of the call in hand, or how it ended. */
export type Reply =
  | { readonly stage: string }
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly error: string };
