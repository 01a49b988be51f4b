import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/**
 * What a program prints in a process of its own, with no code generation and at most `heapMb` of
 * heap. It finds `argument` in `process.argv[1]`.
 */
export async function runAlone(program: string, argument: string, heapMb = 4096): Promise<string> {
  const flags = [`--max-old-space-size=${heapMb}`, '--disallow-code-generation-from-strings'];
  // With room to spare, the heap starts large, which saves the collections on the way up.
  if (heapMb >= 4096) flags.push('--initial-old-space-size=2048', '--min-semi-space-size=16');
  const args = [...flags, '--input-type=module', '-e', program, argument];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 100_000 });
  return stdout.trim();
}
