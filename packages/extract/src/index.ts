export { extract } from './extract.js';
export { locate } from './locate.js';
export { omit } from './omit.js';
export type { ExtractOptions, LocateOptions, MatchOptions, UpdateOptions } from './options.js';
export type { Located, Place } from './place.js';
export { shape, type ShapeOptions, type ShapeRow } from './shape.js';
export { update } from './update.js';
