import { formatByExtension, formatInName, writeRules } from '@mangler/formats/internal';
import { documentInName } from '@mangler/node/internal';
import { xlsx } from '@mangler/xlsx';
import { Failure, STATUS } from '../failure.js';
import { OUTPUT_FORMATS, type Flags, type OutputFormat } from '../flags/flags.js';
import type { Screen } from '../terminal/screen.js';

const MAX_INDENT = 10;
/** Programs that open these would find none of our formats in them. */
const FOREIGN = /\.(xls[bm]?|xlt[xm]|ods|numbers|parquet|xml|pdf)(?:\.gz)?$/i;

/** `'auto'` is a table or indented JSON, whichever suits the records. */
export type Form = OutputFormat | 'raw' | 'auto';

function misuse(problem: string): Failure {
  return new Failure(STATUS.usage, problem);
}

function formatOfFile({ to, raw, excel }: Flags, file: string): OutputFormat | undefined {
  const found = formatByExtension(file, [xlsx]) ? 'xlsx' : formatInName(file);
  const named = found === 'jsonc' ? 'json' : found;
  const quoted = JSON.stringify(file);
  const foreign = FOREIGN.exec(file)?.[1];
  if (foreign && !raw) {
    throw misuse(
      `The name ${quoted} says ${foreign}, which cannot be written. Name a .csv, .json or .xlsx file`,
    );
  }
  if (to && named && to !== named) {
    throw misuse(`--to ${to} contradicts the name ${quoted}. Leave it out, or name another file`);
  }
  if (to ?? named ?? raw ?? excel) return to ?? named;
  // Any text may go into such a file, as a table does into Markdown, so its name contradicts no flag.
  const document = documentInName(file);
  if (document) return document;
  throw misuse(
    `The name ${quoted} tells no format. Add --to with one of ${OUTPUT_FORMATS.join(', ')}`,
  );
}

function checkFlags({ excel, outSeparator, outNumbers, indent = 0 }: Flags, form: Form): void {
  if ((excel ?? outSeparator ?? outNumbers) && form !== 'csv' && form !== 'tsv') {
    throw misuse('--excel, --out-separator and --out-numbers are for CSV: add --to csv');
  }
  if (indent > MAX_INDENT) throw misuse(`--indent must be from 0 to ${MAX_INDENT}`);
  const [expected, accepts] = writeRules().separator;
  if (outSeparator !== undefined && !accepts(outSeparator)) {
    throw misuse(`--out-separator must be ${expected}`);
  }
}

/** The form that the flags ask for, checked. `file` is what is written, if not standard output. */
export function formOf(flags: Flags, file: string | undefined, screen: Screen): Form {
  const format = file === undefined ? flags.to : formatOfFile(flags, file);
  if (flags.raw && format && format !== 'jsonl') {
    throw misuse(`-r writes lines of text, and not ${format}`);
  }
  if (format === 'xlsx' && screen.isTerminal) {
    throw misuse('A workbook cannot be shown in a terminal. Name its file, as in -o result.xlsx');
  }
  const usual = flags.excel ? 'csv' : screen.isTerminal ? 'auto' : 'jsonl';
  const form = flags.raw ? 'raw' : (format ?? usual);
  checkFlags(flags, form);
  return form;
}
