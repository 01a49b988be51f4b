export { clone } from './clone.js';
export { compareType } from './compare-type.js';
export { each } from './each.js';
export type { EntryItem, EntryKey } from './types/entry-types.js';
export { explore, type ExploreCallback, type ExploreState } from './explore.js';
export { get } from './get.js';
export { getCloner, getGetter, getIterator } from './get-handler.js';
export type {
  CloneHandler,
  Constructor,
  EachCallback,
  EachHandler,
  GetHandler,
  Handlers,
  Plugin,
} from './registry/handler-types.js';
export { isEmpty } from './is-empty.js';
export { isArray, isObject } from './values/kinds.js';
export {
  ManglerError,
  type ManglerErrorCode,
  type SourcePosition,
} from './errors/mangler-error.js';
export { mergeType, registerPlugin, registerType, removeType } from './register.js';
export type { Note, RecordStream } from './stream/stream-types.js';
export type { MessagePart, OptionMention } from './errors/wording.js';
export type { Chart, ChartKind, Field, FieldType, View, Viewable } from './view/view-types.js';
