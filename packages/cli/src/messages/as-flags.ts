import type { OptionMention } from '@mangler/core';
import { placedParts, type Said } from '@mangler/core/internal';

/** The options whose flag is not their name in kebab case. */
const RENAMED = new Map([
  ['format', '--from'],
  ['types', '--type'],
  ['tables', '--table'],
  ['test', '--where'],
  ['located', '--paths'],
]);

/** Where the options that a message speaks of are given. */
export interface Voice {
  /** What the option `at` is called, if not `--at`. */
  readonly at?: string | undefined;
  /** The name of the table that they would be for. */
  readonly table?: string | undefined;
}

/** A word as a shell must be given it. */
export function shellWord(word: string): string {
  return /^[\w.,:=/+@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function flagFor(option: string): string {
  return RENAMED.get(option) ?? `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

function spellOption(option: string, value: unknown): string {
  const flag = flagFor(option);
  if (Array.isArray(value)) return value.map((one) => spellOption(option, one)).join(' ');
  if (typeof value === 'boolean') return value ? flag : `--no-${flag.slice(2)}`;
  if (option !== 'types') return `${flag} ${value === '\t' ? 'tab' : shellWord(String(value))}`;
  return Object.entries(value as Record<string, string>)
    .map(([column, type]) => `${flag} ${shellWord(`${column}=${type}`)}`)
    .join(' ');
}

/** The flags that set these options. */
export function spellFlags(options: object, { table }: Voice = {}): string {
  const flags = Object.entries(options)
    .map(([option, value]) => spellOption(option, value))
    .join(' ');
  return table === undefined ? flags : `--table-options ${shellWord(`${table}=${flags}`)}`;
}

function spellMention({ option, value }: OptionMention, voice: Voice): string {
  if (value !== undefined) return spellFlags({ [option]: value }, voice);
  if (voice.table !== undefined) return `${flagFor(option)} in --table-options`;
  return (option === 'at' && voice.at) || flagFor(option);
}

/** What an error or note says and where, with flags where it has options. */
export function asFlags(said: Said, voice: Voice = {}): string {
  return placedParts(said)
    .map((part) => (typeof part === 'string' ? part : spellMention(part, voice)))
    .join('');
}
