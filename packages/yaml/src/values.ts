import { isArray, isObject, type ManglerError } from '@mangler/core';
import { describe, setOwn, significantDigits } from '@mangler/core/internal';
import type { FilePlace } from '@mangler/formats';
import { inputError, remarkOnNumber, wholeNumber } from '@mangler/formats/internal';
import type { NoteTaker, ReadSettings } from '@mangler/formats/internal';
import { isAlias, isMap, isPair, isScalar } from 'yaml';
import type { Alias, Document, Pair, ParsedNode, Scalar } from 'yaml';

/** The library recurses, with several calls for each level. */
export const DEEPEST = 400;
/** How many values aliases may add. A text counts once more for each 64 characters. */
const MOST_COPIED = 2_000_000;
const MAX_DIGITS = 17;
const STANDARD = 'tag:yaml.org,2002:';
const PLAIN_TAGS =
  /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq|set|omap|pairs|binary|timestamp|merge))$/;
/** What an anchor holds until its node has ended. */
const UNFINISHED = Symbol();

export type Locate = (offset: number) => FilePlace;

type Entry = Pair<ParsedNode | null, ParsedNode | null>;

export function tooDeep(place: FilePlace): ManglerError {
  return inputError('limit', `The document nests over ${DEEPEST} deep`, place);
}

/** The tag of a node, unless it is one of YAML's own. */
function ownTag({ tag }: ParsedNode): string | undefined {
  return tag === undefined || PLAIN_TAGS.test(tag) ? undefined : tag.replace(STANDARD, '!!');
}

/** Builds the values of a file's documents, in time that is linear in them. */
export class Values {
  readonly #text: string;
  readonly #locate: Locate;
  readonly #settings: ReadSettings;
  readonly #notes: NoteTaker;
  readonly #anchors = new Map<string, { value: unknown }>();
  #room = MOST_COPIED;

  constructor(text: string, locate: Locate, settings: ReadSettings, notes: NoteTaker) {
    this.#text = text;
    this.#locate = locate;
    this.#settings = settings;
    this.#notes = notes;
  }

  ofDocument({ contents }: Document.Parsed): unknown {
    this.#anchors.clear();
    return this.#of(contents, 0);
  }

  #of(node: ParsedNode | Entry | null, depth: number): unknown {
    if (!node) return null;
    if (isPair(node)) return this.#ofEntries([node], depth);
    if (isAlias(node)) return this.#copy(this.#target(node), depth, node);
    const anchor = { value: UNFINISHED as unknown };
    if (node.anchor) this.#anchors.set(node.anchor, anchor);
    const value = isScalar(node)
      ? this.#ofScalar(node)
      : isMap(node)
        ? this.#ofEntries(node.items, depth)
        : node.items.map((item) => this.#of(item, depth + 1));
    const tag = ownTag(node);
    return (anchor.value = tag ? { [tag]: value } : value);
  }

  #ofScalar(node: Scalar.Parsed): unknown {
    const { value, source } = node;
    if (typeof value !== 'number' && typeof value !== 'bigint') {
      // YAML 1.1 has dates and bytes too.
      return value === null || typeof value === 'boolean' ? value : source;
    }
    if (!node.tag && /^[-+]?0\d/.test(source)) return source;
    const place = (): FilePlace => this.#locate(node.range[0]);
    if (typeof value === 'bigint') return wholeNumber(value, this.#settings, this.#notes, place);
    if (!Number.isFinite(value))
      throw this.#fault(
        `${describe(source)} is no finite number; put it in quotes if it is text`,
        node,
      );
    if (significantDigits(source).length > (value === 0 ? 0 : MAX_DIGITS))
      this.#notes.add('precision', remarkOnNumber(source, 'rounded'), place());
    return value;
  }

  /** An own key wins over a merged one, and an earlier merged one over a later. */
  #ofEntries(entries: readonly Entry[], depth: number): object {
    const object = {};
    const own = new Set<string>();
    for (const { key, value } of entries) {
      if (isScalar(key) && key.type === 'PLAIN' && key.source === '<<') {
        for (const merged of [this.#of(value, depth)].flat()) {
          if (!isObject(merged)) throw this.#fault('Only maps can be merged with <<', key);
          for (const name of Object.keys(merged))
            if (!Object.hasOwn(object, name)) setOwn(object, name, merged[name]);
        }
        continue;
      }
      const name = this.#nameOf(key, depth);
      // To YAML, 200 and "200" are two keys. In a record they are one.
      if (own.has(name)) throw this.#fault(`The key ${describe(name)} is repeated`, key!);
      own.add(name);
      setOwn(object, name, this.#of(value, depth + 1));
    }
    return object;
  }

  /** A key is its text, so that `3.10` stays apart from `3.1`. */
  #nameOf(key: ParsedNode | null, depth: number): string {
    if (!key) return '';
    if (isScalar(key) && !ownTag(key)) {
      if (key.anchor) this.#of(key, depth);
      return key.source;
    }
    const value = this.#of(key, depth + 1);
    if (typeof value === 'string') return value;
    if (['number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
    const name = this.#text.slice(key.range[0], key.range[1]).trim();
    const message = `A key that is no text, such as ${describe(name)}, became text as it is written`;
    this.#notes.add('kept-as-text', message, this.#locate(key.range[0]));
    return name;
  }

  #target(alias: Alias.Parsed): unknown {
    const anchor = this.#anchors.get(alias.source);
    if (anchor && anchor.value !== UNFINISHED) return anchor.value;
    const problem = anchor ? 'lies inside its own anchor' : 'has no anchor above it';
    throw this.#fault(`The alias ${describe(alias.source)} ${problem}`, alias);
  }

  #copy(value: unknown, depth: number, alias: Alias.Parsed): unknown {
    this.#room -= typeof value === 'string' ? 1 + (value.length >> 6) : 1;
    if (this.#room < 0) {
      const problem = `Aliases multiply to over ${MOST_COPIED} values`;
      throw inputError('limit', problem, this.#locate(alias.range[0]));
    }
    if (depth > DEEPEST) throw tooDeep(this.#locate(alias.range[0]));
    if (isArray(value)) return value.map((item) => this.#copy(item, depth + 1, alias));
    if (!isObject(value)) return value;
    const copy = {};
    for (const key of Object.keys(value)) {
      this.#room -= key.length >> 6;
      setOwn(copy, key, this.#copy(value[key], depth + 1, alias));
    }
    return copy;
  }

  #fault(problem: string, { range }: ParsedNode): ManglerError {
    return inputError('syntax', problem, this.#locate(range[0]));
  }
}
