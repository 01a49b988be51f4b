import type { Vector } from '@mangler/core/internal';

/** Makes the function that gives a vector as floats, with `NaN` for the missing, if all else are numbers. */
export function floatReader(): (vector: Vector, length: number) => Float64Array | undefined {
  let scratch = new Float64Array(0);
  return (vector, length) => {
    if (vector.kind === 'floats') return vector.floats;
    if (scratch.length < length) scratch = new Float64Array(length);
    const floats = scratch;
    const values = vector.kind === 'values' ? vector.values : vector.dictionary;
    const codes = vector.kind === 'codes' ? vector.codes : undefined;
    for (let at = 0; at < length; at++) {
      const value = values[codes ? codes[at]! : at];
      if (typeof value === 'number') floats[at] = value;
      else if (value === null || value === undefined) floats[at] = NaN;
      else return undefined;
    }
    return floats;
  };
}
