import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const manifest = readFileSync(path.join(folder, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const file = readdirSync(folder).find((entry) => /^(?:licen[cs]e|copying)/i.test(entry));
  if (!file) throw new Error(`${name} is in the page, but has no licence file to go with it`);
  return `== ${name} ${version} ==\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}`;
}

/** The licence of every installed package that one of these modules belongs to. */
export function noticesFor(moduleIds: Iterable<string>): string[] {
  const folders = new Set([...moduleIds].flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []));
  return [...folders].map(noticeOf).sort();
}
