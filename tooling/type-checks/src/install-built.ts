import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const home = path.resolve(import.meta.dirname, '..');
const packages = path.resolve(home, '../../packages');

function link(target: string, from: string): void {
  mkdirSync(path.dirname(from), { recursive: true });
  symlinkSync(target, from, 'junction');
}

/**
 * Makes a temporary project that depends on the built umbrella, laid out as pnpm would: the other
 * packages are there, but the project cannot import them. The caller removes the folder.
 */
export function installBuilt(): string {
  const project = realpathSync(mkdtempSync(path.join(tmpdir(), 'mangler-consumer-')));
  const scope = path.join(project, 'node_modules/.pnpm/store/node_modules/@mangler');
  for (const name of readdirSync(packages)) {
    for (const part of ['package.json', 'dist']) {
      cpSync(path.join(packages, name, part), path.join(scope, name, part), { recursive: true });
    }
  }
  link(path.join(scope, 'mangler'), path.join(project, 'node_modules/@mangler/mangler'));
  const data = 'node_modules/@mdn/browser-compat-data';
  link(path.join(home, data), path.join(project, data));
  return project;
}
