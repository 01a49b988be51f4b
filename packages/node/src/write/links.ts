import * as fs from 'node:fs';
import path from 'node:path';

const OWN_DESCRIPTOR = /^\/(?:dev|proc\/(\d+))\/fd\/(\d+)$/;

/**
 * Where a name leads, also if nothing is there yet: to a path, or as `/dev/stdout` does, to one of this
 * process's descriptors. The links must make no circle.
 */
export function followLinks(name: string): string | number {
  const folder = fs.realpathSync.native(path.dirname(name));
  const real = path.join(folder, path.basename(name));
  const [, owner = process.pid, descriptor] = OWN_DESCRIPTOR.exec(real) ?? [];
  if (descriptor && Number(owner) === process.pid) return Number(descriptor);
  if (!fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  return followLinks(path.resolve(folder, fs.readlinkSync(real)));
}
