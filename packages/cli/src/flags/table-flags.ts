import { Command, type CommanderError } from 'commander';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from './flags.js';
import { inputOptions, searchOptions } from './options.js';

const PIECE = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|[^\s'"\\]+/gs;
const WORD = new RegExp(`(?:${PIECE.source})+|(?<stray>\\S)`, 'gs');

function misuse(table: string, problem: string): Failure {
  return new Failure(STATUS.usage, `--table-options for ${JSON.stringify(table)}: ${problem}`);
}

/** Splits flags into words, with quotes as a shell has them. */
function wordsOf(table: string, text: string): string[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, groups }) => {
    if (groups!.stray) throw misuse(table, 'a quote is never closed');
    return word.replace(
      PIECE,
      (bare, single?: string, double?: string, escaped?: string) =>
        single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? bare,
    );
  });
}

/** The flags that `--table-options` gives for one table. None of the command's own applies to it. */
export function flagsOfTable({ tableOptions = [] }: Flags, table: string): Flags {
  const words = tableOptions.flatMap(([name, text]) =>
    name === table ? wordsOf(table, text) : [],
  );
  if (words.length === 0) return {};
  const command = new Command().helpOption(false).exitOverride();
  for (const option of [...inputOptions(), ...searchOptions()]) command.addOption(option);
  try {
    return command
      .configureOutput({ outputError() {} })
      .parse(words, { from: 'user' })
      .opts();
  } catch (error) {
    throw misuse(
      table,
      (error as CommanderError).message.replace('error: ', '').replace('\n', ' '),
    );
  }
}
