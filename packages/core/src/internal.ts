// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { eachElement, eachSlot, emptyArrayLike, spellsIndex } from './containers/arrays.js';
export { cached } from './text/bounded-cache.js';
export { ContentMap } from './values/content-map.js';
export { copyText } from './text/copy-text.js';
export { monthNamed, readFreeForm, readNamedDay } from './dates/free-form.js';
export { scanFixed } from './dates/scan-fixed.js';
export { readOffset, readTime } from './dates/time-of-day.js';
export { wallSeconds } from './dates/wall-clock.js';
export { LONGEST_DATE, NO_SUCH_TIME, Written } from './dates/written.js';
export { readYearFirst } from './dates/year-first.js';
export { fullYear, readYearLast, splitYearLast, type YearLast } from './dates/year-last.js';
export { parseDecimal, parseExact, significantDigits } from './values/decimal.js';
export {
  addDecimals,
  divideDecimals,
  multiplyDecimals,
  remainderOfDecimals,
  subtractDecimals,
} from './values/decimal-arithmetic.js';
export { POWERS, settleSum, TOLERANCE } from './values/nearest-decimal.js';
export { ownHandlers } from './registry/find-handlers.js';
export { canonicalKey, unpaddedKey } from './values/key.js';
export { isMissing } from './values/missing.js';
export { readAmount, readingsOfAmount, spellNumber } from './values/amount.js';
export type { Amount, DecimalMark } from './values/amount.js';
export { standsFor } from './values/stands-for.js';
export { checkAwaited } from './errors/awaited.js';
export { checkDepth } from './errors/depth.js';
export { checkNotAsync, describe, wrongKind } from './errors/describe.js';
export { eachProperty, iterate, iteratorOf } from './each.js';
export { eachItem } from './walk/each-item.js';
export { isIndex } from './get.js';
export { isEqual } from './values/is-equal.js';
export {
  className,
  isIterable,
  isLiteral,
  isMap,
  isReference,
  isRegExp,
  isSet,
  prototypeOf,
  timeOf,
  type PlainObject,
} from './values/kinds.js';
export { checkNamer, nameOf } from './values/name-of.js';
export { checkOptions, checkRule, RULES, type OptionRule } from './errors/options.js';
export { placedParts, spellPlace, type Said } from './errors/placed-parts.js';
export { positionAt } from './errors/position.js';
export {
  adoptPrototype,
  cleanPrototype,
  defineOwn,
  getOwn,
  intern,
  setOwn,
} from './containers/properties.js';
export { readVariable } from './text/read-variable.js';
export { regExpTester } from './text/regexp.js';
export { copyArray, copyObject, setLength } from './containers/shallow-copy.js';
export { appendStep, childPath, spellStep } from './walk/spell-path.js';
export type { Subject } from './errors/mangler-error.js';
export { say, spellParts } from './errors/wording.js';
export { batchOf, valueAt } from './scan/batch.js';
export type { Batch, Codes, FieldPath, Floats, Values, Vector } from './scan/batch.js';
export { NameWatch, type NameKeys } from './scan/name-watch.js';
export {
  OPEN_SCHEMA,
  type Projection,
  type Scan,
  type Schema,
  type SchemaField,
} from './scan/scan.js';
export { streamOfScan, takeScan } from './scan/scan-stream.js';
export { nearNames } from './text/near-names.js';
export { recordStream } from './stream/record-stream.js';
export { Source } from './stream/source.js';
export { Notes, type NoteVoice, type Wording } from './stream/notes.js';
export { descend } from './walk/descend.js';
export type { Meter } from './walk/meter.js';
export { Trail } from './walk/trail.js';
export { checkRemovable, checkWritable } from './errors/writable.js';
export type { Captured, HasOption, OptionOf, Sketched, SwitchOf } from './types/arguments.js';
export type { ElementOf, Opened, OpenedDeeply } from './types/elements.js';
export type { Declared, Field, Flat, Overlay, SignatureFor, Signatures } from './types/fields.js';
export type {
  Anything,
  AsWritten,
  Callable,
  IsLiteral,
  IsSame,
  IsUnion,
  KindOf,
  Narrowed,
  NotAny,
  Primitive,
} from './types/kinds.js';
export { TOTAL_WORDS, totalWordIn, totalWordPattern } from './text/total-word.js';
export type { Memory, Store } from './scan/memory.js';
export type { Sieve, Splitting, Want } from './scan/scan.js';
export type { PartWork, SharedWork } from './scan/shared-work.js';
export {
  chartData,
  suggestedChart,
  type ChartData,
  type ChartRoom,
  type Series,
} from './view/chart-data.js';
export { completeChart } from './view/complete-chart.js';
export { bareFormat, formatKind } from './view/format-code.js';
export { gridOf, type Grid } from './view/grid.js';
export { momentOf, type Moment } from './view/periods.js';
export { hasColumns, SeenTypes } from './view/seen-types.js';
