import type { ManglerError } from '@mangler/core';
import { describe, say, type Wording } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Key, Kind, Level } from '../level.js';
import { PIECE_LENGTH } from '../text/pieces.js';
import { Builder } from './builder.js';
import { asJsonc, badInString, badWord, brokenRecord, tooLong, unexpected } from './faults.js';
import { fateOf, isWordCode } from './numbers.js';
import { Position, type LineAndColumn } from './position.js';
import { MAX_DEPTH, type JsonRules } from './rules.js';
import { fixedRuns, lineRuns, RUN_DEPTH, runsWithout, STRING_BODY, type Runs } from './runs.js';
import { WholeLines } from './whole-lines.js';

// What the scanner expects next. In the last three, a piece ended inside a token.
const VALUE = 0;
const FIRST_ELEMENT = 1;
const KEY = 2;
const FIRST_KEY = 3;
const COLON = 4;
const COMMA = 5;
const REST_OF_KEY = 6;
const REST_OF_STRING = 7;
const REST_OF_WORD = 8;

const QUOTE = 34;
const BACKSLASH = 92;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const BYTE_ORDER_MARK = 0xfeff;

/** V8 copies a slice that is shorter than this. A longer one keeps its whole piece alive. */
const SHORT_SLICE = 13;
const LINE_TRIES = 8;
const START_OF_ESCAPE = /^\\(?:u[\da-fA-F]{0,3})?$/;
let stringBody: RegExp | undefined;

/** An open container, or at the bottom the file's list of values. */
interface Frame {
  readonly up: Frame | undefined;
  readonly depth: number;
  readonly isArray: boolean;
  /** There is none inside a value that is built or passed over. */
  readonly level: Level | undefined;
  readonly run: RegExp | undefined;
  /** How many more elements in a row may fail to fit the level's line before it is given up. */
  lineTries: number;
  /** The names so far, where a repeated one is refused. */
  readonly names: Set<string> | undefined;
  name: string;
  index: number;
}

function isSpace(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 13 || code === 9);
}

function keyOf(frame: Frame): Key {
  return frame.isArray ? frame.index : frame.name;
}

function kindOfLiteral(word: string): Kind | undefined {
  if (word === 'null') return 'null';
  return word === 'true' || word === 'false' ? 'boolean' : undefined;
}

/**
 * Checks JSON values that come one after another, in pieces cut anywhere, and builds those that its
 * levels ask for. It looks at each piece once, and holds only the text of what it is building.
 */
export class Scanner {
  readonly #rules: JsonRules;
  readonly #builder: Builder;
  readonly #position = new Position();
  readonly #root: Frame;
  readonly #passedRuns = fixedRuns().passed;
  readonly #builtRuns: Runs;
  #frame: Frame;
  #expected = VALUE;

  #text = '';
  /** How much of the piece is dealt with. The rest is the start of an escape. */
  #used = 0;
  #lines: WholeLines | undefined;
  /** Just after the last character that is not space. */
  #lastPlace: LineAndColumn = { line: 1, column: 1 };

  /** Where the latest string or word starts; below 0 if that is in an earlier piece. */
  #tokenAt = 0;
  #tokenPlace = this.#lastPlace;
  /** What earlier pieces had of a key or word. */
  #token = '';

  /** The container whose entry is being built. The next three are as for a token. */
  #buildingIn: Frame | undefined;
  #builtAt = 0;
  #builtPlace = this.#lastPlace;
  #built = '';

  /** Where the latest of the file's values starts. */
  #valuePlace = this.#lastPlace;
  #valueIsObject = false;
  /** Whether the file's first value took one line; not known until it ends. */
  #isLineByLine: boolean | undefined;

  /** `level` follows the file's values as if they were the elements of an array. */
  constructor(level: Level | undefined, rules: JsonRules) {
    this.#rules = rules;
    this.#builder = new Builder(rules);
    this.#builtRuns = fixedRuns()[rules.refusesRepeatedKeys ? 'builtStrictly' : 'built'];
    this.#frame = this.#root = {
      up: undefined,
      depth: 0,
      isArray: true,
      level,
      run: undefined,
      lineTries: 0,
      names: undefined,
      name: '',
      index: -1,
    };
  }

  /** How many of the file's values have begun. */
  get count(): number {
    return this.#root.index + 1;
  }

  /** Where the latest of the file's values starts, as a level sees it in `enter`. */
  get valuePlace(): LineAndColumn {
    return this.#valuePlace;
  }

  /** Where the next piece will start. */
  get place(): LineAndColumn {
    return this.#position.at(this.#text.length);
  }

  /** Whether the values so far have come line by line, and the last line has just ended. */
  get isBetweenLines(): boolean {
    return this.#isLineByLine === true && !this.#frame.up && this.#text.endsWith('\n');
  }

  /** Whether there is no more to say about numbers of a fate. */
  isSettled(fate: 'long' | 'rounded'): boolean {
    return this.#builder.isSettled(fate);
  }

  /** Counts whole lines that were read elsewhere, and the values on them. */
  skipLines(lines: number, values: number): void {
    this.#position.skipLines(lines);
    this.#root.index += values;
  }

  push(text: string): void {
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      this.#begin(text.slice(at, at + PIECE_LENGTH));
      this.#scan(this.#resume());
      this.#keepUnfinished();
    }
  }

  end(): void {
    const expected = this.#expected;
    this.#begin('');
    if (expected === REST_OF_KEY || expected === REST_OF_STRING) {
      throw this.#fault('The input ends inside a string that is not closed', this.#tokenPlace, 0);
    }
    if (this.#frame.up) {
      const container = this.#frame.isArray ? 'an array' : 'an object';
      throw this.#fault(`The input ends inside ${container}: it is cut off`, this.#lastPlace, 0);
    }
    if (expected === REST_OF_WORD) this.#endWord(0);
  }

  #begin(piece: string): void {
    const used = this.#used;
    this.#text = this.#text.slice(used) + piece;
    this.#position.moveOn(used, this.#text);
    this.#used = this.#text.length;
    this.#tokenAt -= used;
    this.#builtAt -= used;
    this.#lines = undefined;
  }

  #resume(): number {
    if (this.#expected < REST_OF_KEY) return 0;
    return this.#expected === REST_OF_WORD ? this.#readWord(0) : this.#readString(0);
  }

  #keepUnfinished(): void {
    const [text, used, expected] = [this.#text, this.#used, this.#expected];
    if (this.#buildingIn) {
      this.#checkBuilt(used);
      this.#builtPlace = this.#placeOfBuilt();
      this.#built += text.slice(Math.max(this.#builtAt, 0), used);
    }
    if (expected >= REST_OF_KEY) this.#tokenPlace = this.#placeOfToken();
    if (expected === REST_OF_WORD || (expected === REST_OF_KEY && this.#needsKeys())) {
      this.#token = this.#tokenTo(used);
    } else {
      // A far start would only grow, until it was no small integer.
      this.#tokenAt = Math.max(this.#tokenAt, -1);
    }
    if (!this.#buildingIn) this.#builtAt = 0;
    let last = used;
    while (last > 0 && isSpace(text.charCodeAt(last - 1))) last--;
    if (last > 0) this.#lastPlace = this.#position.at(last);
  }

  #scan(at: number): void {
    const text = this.#text;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (isSpace(code)) {
        at++;
        continue;
      }
      switch (this.#expected) {
        case COMMA:
          at = this.#afterEntry(at, code);
          break;
        case COLON:
          if (code !== 58) throw this.#unexpected('":"', at);
          this.#expected = VALUE;
          at++;
          break;
        case KEY:
        case FIRST_KEY:
          at = code === QUOTE ? this.#readKey(at) : this.#insteadOfEntry(at, code);
          break;
        default:
          at = this.#frame.up ? this.#readValue(at, code) : this.#readOutermost(at, code);
      }
    }
  }

  #readOutermost(at: number, code: number): number {
    const { level } = this.#root;
    if (this.#isLineByLine && level?.takesAll && !this.#rules.refusesRepeatedKeys) {
      this.#lines ??= new WholeLines(this.#text, this.#rules.maxRecordLength);
      const end = this.#lines.read(at, level, this.#root);
      if (end > at) return end;
    }
    this.#valuePlace = this.#position.at(at);
    this.#valueIsObject = code === OPEN_OBJECT;
    // Files that were joined have one at the start of each.
    if (code === BYTE_ORDER_MARK && this.#valuePlace.column === 1) return at + 1;
    return this.#readValue(at, code);
  }

  #readValue(at: number, code: number): number {
    if (code === OPEN_OBJECT || code === OPEN_ARRAY) return this.#open(at, code === OPEN_ARRAY);
    this.#tokenAt = at;
    if (isWordCode(code)) return this.#readWord(at);
    if (code !== QUOTE) return this.#insteadOfEntry(at, code);
    this.#enter('string', at);
    this.#expected = REST_OF_STRING;
    return this.#readString(at + 1);
  }

  /** Tells the level that an entry starts at `at`. Returns the level that follows it, if any. */
  #enter(kind: Kind, at: number): Level | undefined {
    const frame = this.#frame;
    frame.index++;
    const answer = frame.level?.enter(keyOf(frame), kind);
    if (answer !== 'build') return answer;
    this.#buildingIn = frame;
    this.#builtAt = at;
    return undefined;
  }

  #open(at: number, isArray: boolean): number {
    const up = this.#frame;
    const depth = up.depth + 1;
    if (depth > MAX_DEPTH) {
      this.#checkBuilt(at);
      const problem = `The data is nested over ${MAX_DEPTH} levels deep`;
      throw inputError('limit', problem, this.#position.at(at));
    }
    const level = this.#enter(isArray ? 'array' : 'object', at);
    const runs = depth + RUN_DEPTH <= MAX_DEPTH ? this.#runsFor(level) : undefined;
    const checksNames = !isArray && this.#buildingIn && this.#rules.refusesRepeatedKeys;
    this.#frame = {
      up,
      depth,
      isArray,
      level,
      run: isArray ? runs?.elements : runs?.members,
      lineTries: level?.line && depth + level.line.length + RUN_DEPTH <= MAX_DEPTH ? LINE_TRIES : 0,
      names: checksNames ? new Set() : undefined,
      name: '',
      index: -1,
    };
    this.#expected = isArray ? FIRST_ELEMENT : FIRST_KEY;
    return this.#readRun(at + 1);
  }

  #runsFor(level: Level | undefined): Runs | undefined {
    if (!level) return this.#buildingIn ? this.#builtRuns : this.#passedRuns;
    if (level.takesAll) return this.#builtRuns;
    return level.interest && runsWithout(level.interest);
  }

  /** Goes through as many entries as a RegExp can, just after a bracket or a comma. */
  #readRun(at: number): number {
    const frame = this.#frame;
    const { run, level } = frame;
    if (!run) return frame.lineTries > 0 ? this.#readLineRun(at) : at;
    const builds = level?.takesAll;
    if (builds && this.#mayBeTooLong(at)) return at;
    const text = this.#text;
    run.lastIndex = at;
    run.test(text);
    const end = run.lastIndex;
    if (end === at) return at;
    const goesOn = this.#endRun(end);
    if (builds) this.#takeElements(text.slice(at, goesOn ? end - 1 : end));
    return end;
  }

  #readLineRun(at: number): number {
    if (this.#mayBeTooLong(at)) return at;
    const frame = this.#frame;
    const found: string[] = [];
    for (const run of lineRuns(frame.level!.line!)) {
      run.lastIndex = at;
      for (let match; (match = run.exec(this.#text)); at = run.lastIndex) found.push(match[1]!);
      if (found.length > 0) break;
    }
    frame.lineTries = found.length > 0 ? LINE_TRIES : frame.lineTries - 1;
    if (found.length === 0) return at;
    this.#endRun(at);
    this.#takeElements(found.join());
    return at;
  }

  /** A run does not measure what it builds. */
  #mayBeTooLong(at: number): boolean {
    return this.#text.length - at > this.#rules.maxRecordLength;
  }

  /** Returns whether the run ended in a comma. */
  #endRun(end: number): boolean {
    const goesOn = this.#text.charCodeAt(end - 1) === 44;
    if (goesOn) this.#expected = this.#frame.isArray ? VALUE : KEY;
    else this.#expected = COMMA;
    return goesOn;
  }

  #takeElements(list: string): void {
    const frame = this.#frame;
    for (const value of JSON.parse(`[${list}]`) as unknown[])
      frame.level!.take(++frame.index, value);
  }

  #afterEntry(at: number, code: number): number {
    const { isArray } = this.#frame;
    if (code === (isArray ? CLOSE_ARRAY : CLOSE_OBJECT)) return this.#close(at);
    if (code !== 44) throw this.#unexpected(isArray ? '"," or "]"' : '"," or "}"', at);
    this.#expected = isArray ? VALUE : KEY;
    return this.#readRun(at + 1);
  }

  /** Only the end of an empty container may stand where a key or a value should. */
  #insteadOfEntry(at: number, code: number): number {
    const expected = this.#expected;
    const { isArray, up } = this.#frame;
    const wantsKey = expected === KEY || expected === FIRST_KEY;
    if (up && (isArray ? code === CLOSE_ARRAY : wantsKey && code === CLOSE_OBJECT)) {
      if (expected === FIRST_ELEMENT || expected === FIRST_KEY) return this.#close(at);
      throw asJsonc(this.#fault('JSON allows no trailing comma', this.#position.at(at), at));
    }
    throw this.#unexpected(wantsKey ? 'a key in double quotes' : 'a value', at);
  }

  #close(at: number): number {
    this.#frame = this.#frame.up!;
    return this.#endValue(at + 1);
  }

  #endValue(end: number): number {
    const frame = this.#frame;
    if (frame === this.#buildingIn) {
      this.#checkBuilt(end);
      const text = this.#built + this.#text.slice(Math.max(this.#builtAt, 0), end);
      this.#built = '';
      this.#buildingIn = undefined;
      const inside = frame.level!.take(keyOf(frame), this.#builder.build(text));
      // The text, unlike the value, has the keys in the file's order, and each of a repeated key.
      if (inside)
        new Scanner({ enter: () => inside, take: () => undefined }, this.#rules).push(text);
    }
    this.#expected = frame.up ? COMMA : VALUE;
    if (!frame.up) this.#isLineByLine ??= this.#position.at(end).line === this.#valuePlace.line;
    return end;
  }

  #needsKeys(): boolean {
    return this.#frame.level !== undefined || this.#frame.names !== undefined;
  }

  #readKey(at: number): number {
    const text = this.#text;
    this.#tokenAt = at;
    const stop = Math.min(text.length, at + 1 + SHORT_SLICE);
    let end = at + 1;
    for (; end < stop; end++) {
      const code = text.charCodeAt(end);
      if (code === QUOTE) return this.#endKey(text.slice(at + 1, end), end + 1);
      if (code === BACKSLASH || code < 32) break;
    }
    this.#expected = REST_OF_KEY;
    return this.#readString(end);
  }

  #endKey(name: string, end: number): number {
    const frame = this.#frame;
    if (frame.names?.has(name)) {
      const problem = say`The key ${describe(name)} is repeated in an object, which ${{ option: 'strict' }} refuses`;
      throw this.#fault(problem, this.#placeOfToken(), end);
    }
    frame.names?.add(name);
    frame.name = name;
    this.#expected = COLON;
    return end;
  }

  #readString(from: number): number {
    const text = this.#text;
    const body = (stringBody ??= new RegExp(STRING_BODY, 'y'));
    body.lastIndex = from;
    body.test(text);
    const at = body.lastIndex;
    if (at === text.length) return at;
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      if (this.#expected === REST_OF_STRING) return this.#endValue(at + 1);
      const name = this.#needsKeys() ? (JSON.parse(this.#tokenTo(at + 1)) as string) : '';
      return this.#endKey(name, at + 1);
    }
    if (START_OF_ESCAPE.test(text.slice(at))) {
      this.#used = at;
      return text.length;
    }
    if (this.#expected === REST_OF_KEY && this.#needsKeys()) this.#tokenTo(at);
    throw code === 10 || code === 13
      ? this.#fault('A quote is not closed on its line', this.#placeOfToken(), at)
      : this.#fault(badInString(text, at), this.#position.at(at), at);
  }

  #readWord(at: number): number {
    const text = this.#text;
    while (at < text.length && isWordCode(text.charCodeAt(at))) at++;
    if (at < text.length) return this.#endWord(at);
    this.#expected = REST_OF_WORD;
    return at;
  }

  #endWord(end: number): number {
    const word = this.#tokenTo(end);
    const literal = word.charCodeAt(0) > 57 ? kindOfLiteral(word) : undefined;
    const fate = literal ? 'exact' : fateOf(word);
    if (!fate) throw this.#fault(badWord(word), this.#placeOfToken(), end);
    if (fate === 'too-large') {
      const problem = `The number ${describe(word)} is too large to hold`;
      throw this.#fault(problem, this.#placeOfToken(), end);
    }
    const long = this.#rules.bigIntegers === 'text' ? 'string' : 'bigint';
    const start = end - word.length;
    this.#enter(literal ?? (fate === 'long' ? long : 'number'), start);
    if (start < 0 && this.#buildingIn === this.#frame) {
      this.#built = word.slice(0, -start);
      this.#builtPlace = this.#tokenPlace;
    }
    if (this.#buildingIn && fate !== 'exact') {
      this.#builder.addNumber(word, fate, start - this.#builtAt, this.#placeOfToken());
    }
    return this.#endValue(end);
  }

  /** Hands over the text of the latest key or word. */
  #tokenTo(end: number): string {
    if (this.#tokenAt >= 0) return this.#text.slice(this.#tokenAt, end);
    const token = this.#token + this.#text.slice(0, end);
    this.#token = '';
    // Never less than a piece, since a run does not measure what it passes.
    const most = Math.max(this.#rules.maxRecordLength, 2 * PIECE_LENGTH);
    if (token.length <= most) return token;
    this.#checkBuilt(end);
    throw tooLong(this.#rules.maxRecordLength, this.#tokenPlace);
  }

  #placeOfToken(): LineAndColumn {
    return this.#tokenAt < 0 ? this.#tokenPlace : this.#position.at(this.#tokenAt);
  }

  #placeOfBuilt(): LineAndColumn {
    return this.#builtAt < 0 ? this.#builtPlace : this.#position.at(this.#builtAt);
  }

  #checkBuilt(end: number): void {
    const most = this.#rules.maxRecordLength;
    if (this.#buildingIn && end - this.#builtAt > most) throw tooLong(most, this.#placeOfBuilt());
  }

  #unexpected(expected: string, at: number): ManglerError {
    const place = this.#position.at(at);
    const startsRecord = place.column === 1 && this.#text[at] === '{';
    const fault = this.#fault(unexpected(expected, this.#text, at), place, at, startsRecord);
    return this.#text[at] === '/' ? asJsonc(fault) : fault;
  }

  /** `readTo` is how far the text was read: with smaller pieces, a limit would have come first. */
  #fault(
    problem: Wording,
    place: LineAndColumn,
    readTo: number,
    startsRecord = false,
  ): ManglerError {
    this.#checkBuilt(readTo);
    const start = this.#valuePlace;
    const linesOn = place.line - start.line;
    // A first line that lost its end can swallow the second, but not the third.
    const isLines = this.#isLineByLine ?? (startsRecord && this.#valueIsObject && linesOn <= 2);
    return linesOn > 0 && (isLines || this.#rules.isLines)
      ? brokenRecord(problem, place, start)
      : inputError('syntax', problem, place);
  }
}
