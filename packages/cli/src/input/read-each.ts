import type { Note } from '@mangler/core';
import type { ReadOptions, ReadSource } from '@mangler/formats';
import { bytesOf, checkTypes, optionsOf, Survey } from '@mangler/node/internal';
import { remarkOn } from '../messages/of-input.js';
import type { Session } from '../session.js';
import { inputsAt } from './input.js';
import { readOptionsOf } from './read-flags.js';

/** Gives each file to a reader that takes all of it in one call. `areAlike` makes their columns agree. */
export async function readEach<Result extends { notes: Note[] }>(
  session: Session,
  paths: readonly string[],
  reader: (source: ReadSource, options: ReadOptions) => Promise<Result>,
  areAlike = false,
): Promise<(Result & { file: string })[]> {
  const given = readOptionsOf(session.flags);
  const survey = new Survey();
  try {
    const files = await survey.of(inputsAt(session, paths), given);
    if (areAlike) checkTypes(files, 'all', given);
    const results = [];
    for (const { file, options } of files) {
      const result = await reader(bytesOf(file), optionsOf(file, { ...given, ...options }));
      session.noteLater(() => result.notes.map((note) => remarkOn(session, note)));
      results.push({ ...result, file: file.name });
    }
    return results;
  } finally {
    await survey.close();
  }
}
