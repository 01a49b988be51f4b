import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const root: string = path.resolve(import.meta.dirname, '../../..');

export function read(file: string): string {
  return readFileSync(path.join(root, file), 'utf8');
}

function filesIn(folder: string, recursive = false): string[] {
  const names = readdirSync(path.join(root, folder), { recursive, encoding: 'utf8' });
  return names.map((name) => path.join(folder, name));
}

/** The READMEs and the manual. */
export const pages: string[] = [
  'README.md',
  'examples/README.md',
  ...filesIn('docs').filter((file) => file.endsWith('.md')),
  ...filesIn('packages').map((folder) => path.join(folder, 'README.md')),
];

/** The source files of the packages. */
export const sources: string[] = filesIn('packages')
  .flatMap((folder) => filesIn(path.join(folder, 'src'), true))
  .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));

/** The runnable blocks of a page as one module: a later block sees the names of an earlier one. */
export function codeOfPage(file: string): string {
  return Array.from(read(file).matchAll(/^```ts\n([^]*?)^```$/gm), ([, code]) => code).join('\n');
}

/** The `@example`s of a source file. */
export function examplesIn(file: string): string[] {
  const examples = read(file).matchAll(/@example\n([^]*?)(?=\*\/|\* @)/g);
  return Array.from(examples, ([, code]) => code!.replace(/^ *\*? ?/gm, ''));
}
