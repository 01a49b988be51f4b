import type { ManglerError } from '@mangler/core';
import { describe, say } from '@mangler/core/internal';
import type { ReadOptions } from '@mangler/formats';
import { inputError } from '@mangler/formats/internal';
import type { Start } from './sampler.js';

const WHOLE = { label: 'Settle the shapes from the whole file', options: { sample: Infinity } };

/** The question about an element that repeats where the sample had only one. */
export function repeated({ place, line }: Start, { lists = [] }: ReadOptions): ManglerError {
  const value = [lists, `^${place.path}`].flat();
  const problem = say`The element ${describe(place.name)} repeats here, but was no list in the sample; ${{ option: 'lists' }} makes it one`;
  const choices = [{ label: 'Read it as a list everywhere', options: { lists: value } }, WHOLE];
  return inputError('syntax', problem, { line, field: place.key, choices });
}

/** The question about an element that has more to it than the sample showed. */
export function unlikeSample({ place, line }: Start, fault: string): ManglerError {
  const problem = say`The element ${describe(place.name)} ${fault}; a larger ${{ option: 'sample' }} settles its shape`;
  return inputError('syntax', problem, { line, field: place.local, choices: [WHOLE] });
}
