import { createRequire } from 'node:module';
import ts from 'typescript';

export type Compiler = typeof ts;

/** The oldest TypeScript that the declarations promise to work on, and the one that builds them. */
export const compilers: readonly Compiler[] = [
  createRequire(import.meta.url)('typescript-5.4') as Compiler,
  ts,
];
