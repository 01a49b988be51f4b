import { isReference } from '@mangler/core/internal';
import { trackVisits, type IsNew } from './once.js';
import { descend, type Walk } from './walk.js';

/** Stands in a walk for what an object's `toJSON` gives. No copy of the object could change that. */
export class JsonOf {
  constructor(
    readonly owner: object,
    readonly json: object,
  ) {}
}

/** Searches what `toJSON` gives, at the place of its owner, since that is what will be written. */
export function searchJson(): Walk['onToJson'] {
  let isNew: IsNew | undefined;
  return (walk, up, key, owner, state, skip) => {
    const { toJSON } = owner as { toJSON: (key: string) => unknown };
    // A Date gives only text, and slowly. Binary data is a leaf.
    if (toJSON === Date.prototype.toJSON || ArrayBuffer.isView(owner)) return;
    // It mostly gives its owner's children again, which would double the work at every level. A
    // search that has ended found nothing, or it would have thrown.
    const depth = walk.maxDepth < Infinity ? walk.trail.ancestors.length : 0;
    if (!(isNew ??= trackVisits())(owner, `${state.id} ${skip?.id}`, depth)) return;
    const json = toJSON.call(
      owner,
      typeof key === 'string' || typeof key === 'number' ? `${key}` : '',
    );
    if (isReference(json) && json !== owner) {
      descend(walk, up, key, new JsonOf(owner, json), state, skip, 'entries');
    }
  };
}
