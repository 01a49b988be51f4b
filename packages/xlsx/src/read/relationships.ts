import type { Archive } from './archive.js';
import { parsePart } from './xml-parser.js';

/** A link from one part to another. */
export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, which strict and transitional workbooks share. */
  readonly type: string;
  readonly path: string;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The links of a part, or with `''` those of the package. */
export async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const path = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const links: Relationship[] = [];
  if (!archive.has(path)) return links;
  await parsePart(archive, path, {
    open(name, { Id: id, Type: type = '', Target: target = '' }) {
      if (name === 'Relationship')
        links.push({ id, type: type.split('/').at(-1)!, path: resolve(folder, target) });
    },
  });
  return links;
}
