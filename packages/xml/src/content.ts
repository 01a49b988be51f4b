import { ManglerError } from '@mangler/core';
import { describe, say } from '@mangler/core/internal';
import { inputError, markupIn } from '@mangler/formats/internal';
import type { Content, Goal, Input, ReadSettings } from '@mangler/formats/internal';
import { startFilter } from '@mangler/path/internal';
import { Sampler, type Sample } from './sampler.js';
import { Walker } from './walker.js';

const USUAL_SAMPLE: Sample = { elements: 100_000, characters: 4_000_000 };
const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/;

/** The encoding that a file's first bytes show or declare. */
function encodingOf(head: Uint8Array): string {
  const [first, second] = head;
  if (first === 0xfe || first === 0) return 'utf-16be';
  if (first === 0xff || second === 0) return 'utf-16le';
  const declared = DECLARED.exec(markupIn(head))?.[1];
  // .NET declares UTF-16 for text that is then saved as UTF-8.
  return !declared || first === 0xef || /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

async function decodeAsDeclared(input: Input): Promise<void> {
  const encoding = encodingOf(await input.head());
  try {
    input.decodeAs(encoding);
  } catch {
    const problem = say`The file declares the encoding ${describe(encoding)}, which is not known; ${{ option: 'encoding' }} names another`;
    throw inputError('syntax', problem, { line: 1 });
  }
}

function sampleFor(goal: Goal, { sample, maxRecordLength }: ReadSettings): Sample {
  // A document that is built whole is held anyway.
  if (goal.takesLoneValue) return { elements: sample ?? Infinity, characters: maxRecordLength };
  return sample === undefined ? USUAL_SAMPLE : { elements: sample, characters: Infinity };
}

/** A file of XML, as one document. */
export async function xmlContent(input: Input, settings: ReadSettings): Promise<Content> {
  const { lists, encoding, maxRecordLength } = settings;
  const state =
    lists === undefined ? undefined : startFilter('lists', lists, {}, { throughArrays: true });
  if (encoding === undefined) await decodeAsDeclared(input);

  async function* walk(goal: Goal): AsyncGenerator<undefined, void> {
    const walker = new Walker(goal, settings);
    const sampler = new Sampler(walker, sampleFor(goal, settings), state, maxRecordLength);
    const { tags } = sampler;
    input.reader = tags;
    try {
      for (let piece; (piece = await input.read());) yield void tags.push(piece.text);
      tags.end();
    } catch (error) {
      // The records before a fault are delivered.
      if (error instanceof ManglerError) sampler.release();
      throw error;
    }
    sampler.release();
    if (tags.hasBegun) walker.end();
  }
  return { format: 'xml', isList: false, walk };
}
