import { clone, diff, explore, extract, omit, tokenize, transformKeys } from '@mangler/mangler';
import camelcaseKeys from 'camelcase-keys';
import { camelCase, cloneDeep, toCamelCaseKeys } from 'es-toolkit';
import { jsonpath } from 'json-p3';
import { JSONPath } from 'jsonpath-plus';
import lodash from 'lodash';
import microdiff from 'microdiff';
import { forEach } from 'neotraverse';
import Nimma from 'nimma';
import objectScan from 'object-scan';
import rfdc from 'rfdc';
import { compatData, earthquakes } from './data.js';
import type { Contest, Job } from './job.js';

type Node = Record<string, unknown>;

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;

const inAnyOrder = (values: unknown[]): string[] => values.map(String).sort();

function searchPeers(data: object, path: string, needle: string): Contest['peers'] {
  const nimma = new Nimma([path]);
  const scan = objectScan([needle], { rtn: 'value' });
  const query = jsonpath.compile(path);
  return {
    nimma() {
      const found: unknown[] = [];
      nimma.query(data, { [path]: ({ value }) => void found.push(value) });
      return found;
    },
    'object-scan': () => scan(data),
    'jsonpath-plus': () => JSONPath({ path, json: data }),
    'json-p3': () => query.query(data as never).values(),
  };
}

function findUrls(node: Node, found: unknown[]): unknown[] {
  if (Array.isArray(node)) {
    for (const item of node) if (isNode(item)) findUrls(item, found);
    return found;
  }
  for (const key in node) {
    const item = node[key];
    if (key === 'mdn_url') found.push(item);
    else if (isNode(item)) findUrls(item, found);
  }
  return found;
}

function findDeprecated(node: Node, inside: boolean, found: unknown[]): unknown[] {
  if (Array.isArray(node)) {
    for (const item of node) if (isNode(item)) findDeprecated(item, inside, found);
    return found;
  }
  for (const key in node) {
    const item = node[key];
    if (!isNode(item)) continue;
    if (inside && key === 'status' && 'deprecated' in item) found.push(item.deprecated);
    findDeprecated(item, inside || key === 'javascript', found);
  }
  return found;
}

function countStrings(value: unknown): number {
  if (!isNode(value)) return typeof value === 'string' ? 1 : 0;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countStrings(item);
  else for (const key in value) count += countStrings(value[key]);
  return count;
}

function camelKeys(value: unknown, names: Map<string, string>): unknown {
  if (Array.isArray(value)) return value.map((item) => camelKeys(item, names));
  if (!isNode(value)) return value;
  const copy: Node = {};
  for (const key in value) {
    const name = names.get(key) ?? names.set(key, camelCase(key)).get(key)!;
    copy[name] = camelKeys(value[key], names);
  }
  return copy;
}

/** The libraries differ on digits and on underscores at the ends of a name, as each documents. */
function lettersOfKeys(value: unknown): unknown {
  if (!isNode(value)) return value;
  return Object.entries(value).map(([key, item]) => [
    key.replace(/^_+/, '').replace(/\d./g, (pair) => pair.toLowerCase()),
    lettersOfKeys(item),
  ]);
}

/** Changes, removes or adds something in every fiftieth statement of support. */
function revise(value: unknown, seen = { statements: 0 }): void {
  if (!isNode(value)) return;
  if ('version_added' in value && ++seen.statements % 50 === 0) {
    const turn = (seen.statements / 50) % 3;
    if (turn === 0) value.version_added = 'next';
    else if (turn === 1) delete value.version_added;
    else value.reviewed = true;
  }
  for (const item of Object.values(value)) revise(item, seen);
}

function findChanges(before: Node, after: Node, keys: string[], found: object[]): object[] {
  for (const key in before) {
    const item = before[key];
    const other = after[key];
    if (item === other) continue;
    keys.push(key);
    if (isNode(item) && isNode(other)) findChanges(item, other, keys, found);
    else found.push({ path: [...keys], before: item, after: other });
    keys.pop();
  }
  for (const key in after)
    if (!(key in before)) found.push({ path: [...keys, key], after: after[key] });
  return found;
}

/** Ours spells a path as text, and microdiff lists its keys and has other names for the values. */
function placesAndValues(changes: Node[]): unknown {
  return changes.map(({ path, before, after, oldValue, value }) => [
    (typeof path === 'string' ? tokenize(path, 'path') : (path as unknown[])).join('/'),
    before ?? oldValue,
    after ?? value,
  ]);
}

export const treeJobs: readonly Job[] = [
  {
    name: '`extract` `mdn_url`',
    data: "MDN's `css`",
    normalize: inAnyOrder,
    prepare() {
      const { css } = compatData();
      return {
        ours: () => extract(css, 'mdn_url'),
        loop: () => findUrls(css, []),
        peers: searchPeers(css, '$..mdn_url', '**.mdn_url'),
      };
    },
  },
  {
    name: '`extract` `javascript.*.status.deprecated`',
    data: "MDN's `html`, `svg`, `javascript`",
    normalize: inAnyOrder,
    prepare() {
      const { html, svg, javascript } = compatData();
      const data = { html, svg, javascript };
      return {
        ours: () => extract(data, 'javascript.*.status.deprecated'),
        loop: () => findDeprecated(data, false, []),
        peers: searchPeers(
          data,
          '$..javascript..status.deprecated',
          '**.javascript.**.status.deprecated',
        ),
      };
    },
  },
  {
    name: '`extract` `^features[].properties.mag`',
    data: 'earthquakes × 10',
    normalize: inAnyOrder,
    prepare() {
      const data = earthquakes(10);
      return {
        ours: () => extract(data, '^features[].properties.mag'),
        loop: () => data.features.map((quake) => quake.properties.mag),
        peers: searchPeers(data, '$.features[*].properties.mag', 'features[*].properties.mag'),
      };
    },
  },
  {
    name: '`explore`, counting strings',
    data: "MDN's `css`",
    prepare() {
      const { css } = compatData();
      const scan = objectScan(['**'], {
        rtn: 'count',
        filterFn: ({ value }) => typeof value === 'string',
      });
      return {
        ours() {
          let count = 0;
          explore(css, (_, item) => void (typeof item === 'string' && count++));
          return count;
        },
        loop: () => countStrings(css),
        peers: {
          neotraverse() {
            let count = 0;
            forEach(css, (_, item) => void (typeof item === 'string' && count++));
            return count;
          },
          'object-scan': () => scan(css),
        },
      };
    },
  },
  {
    name: '`clone`',
    data: 'earthquakes',
    prepare() {
      const data = earthquakes(1);
      const copy = rfdc({ circles: true });
      return {
        ours: () => clone(data),
        loop: () => copy(data),
        peers: {
          'es-toolkit': () => cloneDeep(data),
          lodash: () => lodash.cloneDeep(data),
          structuredClone: () => structuredClone(data),
        },
      };
    },
  },
  {
    name: '`transformKeys` to camel case',
    data: "MDN's `html`",
    normalize: lettersOfKeys,
    prepare() {
      const { html } = compatData();
      return {
        ours: () => transformKeys(html, 'camel'),
        loop: () => camelKeys(html, new Map()),
        peers: {
          'es-toolkit': () => toCamelCaseKeys<object>(html),
          'camelcase-keys': () => camelcaseKeys(html as Node, { deep: true }),
        },
      };
    },
  },
  {
    name: '`omit` of five names, given as a list',
    data: '10,000 small records, one by one',
    isAgainstOurselves: true,
    prepare() {
      const names = ['password', 'token', 'secret', 'card', 'pin'];
      const filter = names.join('|');
      const rows = Array.from({ length: 10_000 }, (_, id) => ({
        id,
        token: 't',
        user: { name: 'Ada', pin: id },
      }));
      const without = (node: Node): Node => {
        const copy: Node = {};
        for (const key in node) {
          const item = node[key];
          if (!names.includes(key)) copy[key] = isNode(item) ? without(item) : item;
        }
        return copy;
      };
      return {
        ours: () => rows.map((row: Node) => omit(row, names)),
        loop: () => rows.map(without),
        peers: { 'as one filter': () => rows.map((row: Node) => omit(row, filter)) },
      };
    },
  },
  {
    name: '`diff`',
    data: "MDN's `css`, and a revised copy",
    normalize: placesAndValues,
    prepare() {
      const before = compatData().css;
      const after = compatData().css;
      revise(after);
      return {
        ours: () => diff(before, after),
        loop: () => findChanges(before, after, [], []),
        peers: { microdiff: () => microdiff(before, after) },
      };
    },
  },
];
