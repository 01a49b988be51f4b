import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** A package's licence file. Of one that is published without, it gives what the manifest says. */
function noticeOf(folder: string): string {
  const manifest = readFileSync(path.join(folder, 'package.json'), 'utf8');
  const { name, version, license, author } = JSON.parse(manifest) as Manifest;
  const file = readdirSync(folder).find((entry) => /^(?:licen[cs]e|copying)/i.test(entry));
  const heading = `== ${name} ${version} ==\n\n`;
  if (file) return heading + readFileSync(path.join(folder, file), 'utf8').trim();
  if (!license || !author)
    throw new Error(`${name} is in the page, but names no licence and author`);
  return `${heading}By ${typeof author === 'string' ? author : author.name}, under the ${license} licence.`;
}

/** The licence of every installed package that one of these modules belongs to. */
export function noticesFor(moduleIds: Iterable<string>): string[] {
  const folders = new Set([...moduleIds].flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []));
  return [...folders].map(noticeOf).sort();
}
