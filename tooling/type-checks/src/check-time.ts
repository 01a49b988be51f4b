// How much longer `tsc` takes on a consumer with fifty calls than with none. Build the packages first.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { median } from '../../bench/src/median.js';
import { installBuilt } from './install-built.js';

const MAX_RATIO = 3;
const ROUNDS = 5;

const home = path.resolve(import.meta.dirname, '..');
const { resolve } = createRequire(import.meta.url);
const withCalls = readFileSync(path.join(home, 'consumer/compat.ts'), 'utf8');
const withNone = withCalls.slice(0, withCalls.indexOf('export const results'));

/** The seconds that a fresh `tsc` says it took in all. It throws if the source does not compile. */
function secondsToCheck(compiler: string, folder: string, source: string): number {
  writeFileSync(path.join(folder, 'calls.ts'), source);
  const tsc = resolve(`${compiler}/bin/tsc`);
  const report = execFileSync(process.execPath, [tsc, '-p', folder, '--diagnostics'], {
    encoding: 'utf8',
  });
  return Number(/Total time: +([\d.]+)s/.exec(report)?.[1]);
}

const folder = installBuilt();
try {
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    lib: ['ES2022'],
    types: [],
    module: 'NodeNext',
    skipLibCheck: false,
    noEmit: true,
  };
  writeFileSync(
    path.join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, files: ['calls.ts'] }),
  );
  for (const compiler of ['typescript-5.4', 'typescript']) {
    // Taken in turn, so that other work on the machine slows both alike.
    const rounds = Array.from({ length: ROUNDS }, () => ({
      none: secondsToCheck(compiler, folder, withNone),
      fifty: secondsToCheck(compiler, folder, withCalls),
    }));
    const none = median(rounds.map((round) => round.none));
    const fifty = median(rounds.map((round) => round.fifty));
    const ratio = fifty / none;
    const { version } = JSON.parse(readFileSync(resolve(`${compiler}/package.json`), 'utf8')) as {
      version: string;
    };
    console.log(
      `TypeScript ${version}: ${none} s with no calls, ${fifty} s with fifty: ${ratio.toFixed(2)} times (at most ${MAX_RATIO})`,
    );
    // Negated so that a report that could not be read fails too.
    if (!(ratio <= MAX_RATIO)) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
