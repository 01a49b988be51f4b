import { ManglerError } from '@mangler/core';
import { readRecords } from '@mangler/formats';
import type { Session } from '../session.js';
import type { InputFile } from './files.js';
import { formatInName } from './format-names.js';
import { Input, type Manner } from './input.js';

function without(manner: Manner, names: readonly string[]): Manner {
  const types = Object.entries(manner.options.types!).filter(([name]) => !names.includes(name));
  return { ...manner, options: { ...manner.options, types: Object.fromEntries(types) } };
}

/** The names in `--type` that a file is known to lack. A reader refuses them one at a time. */
async function lackedBy(session: Session, file: InputFile, manner: Manner): Promise<string[]> {
  const names = Object.keys(manner.options.types!);
  const format = manner.from ?? formatInName(file.name) ?? 'csv';
  if (format !== 'csv' && format !== 'tsv') return names;
  if (!file.isStored) return [];
  try {
    const batches = readRecords(...(await new Input(session, file, manner).open())).batches();
    for await (const batch of batches) if (batch.length > 0) break;
    return [];
  } catch (error) {
    const message = error instanceof ManglerError && error.code === 'argument' ? error.message : '';
    const name = names.find((one) => message.includes(`names ${JSON.stringify(one)},`));
    // Any other fault is met again when the file's turn comes.
    if (name === undefined) return [];
    return [name, ...(await lackedBy(session, file, without(manner, [name])))];
  }
}

/** The manner of each file. A column in `--type` need only be in one of them. */
export async function mannersFor(
  session: Session,
  files: readonly InputFile[],
  manner: Manner,
): Promise<Manner[]> {
  if (files.length < 2 || !manner.options.types) return files.map(() => manner);
  const { read } = session.progress;
  const lacked: string[][] = [];
  for (const file of files) lacked.push(await lackedBy(session, file, manner));
  session.progress.read = read;
  const isElsewhere = (name: string): boolean => lacked.some((names) => !names.includes(name));
  return lacked.map((names) => without(manner, names.filter(isElsewhere)));
}
