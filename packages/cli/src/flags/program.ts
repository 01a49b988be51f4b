import { Command, CommanderError, type Option } from 'commander';
import type { Io } from '../io.js';
import { visibleLines } from '../terminal/escape.js';
import type { Flags } from './flags.js';
import {
  diffOptions,
  inputOptions,
  outputOptions,
  reportOptions,
  searchOptions,
  shapeOptions,
} from './options.js';

type CommandName = 'shape' | 'extract' | 'find' | 'run' | 'convert' | 'diff';

interface Description {
  readonly operands: string;
  readonly summary: string;
  readonly options: () => Option[];
  readonly examples: readonly string[];
}

const COMMANDS: Readonly<Record<CommandName, Description>> = {
  shape: {
    operands: '[file...]',
    summary: 'Show what is in a file',
    options: shapeOptions,
    examples: ['mangler shape export.json', 'mangler shape --max-depth 2 events.jsonl.gz'],
  },
  extract: {
    operands: '<filter> [file...]',
    summary: 'Print what a filter matches, at any depth',
    options: () => searchOptions([]),
    examples: [
      "mangler extract '^features[].properties.mag' quakes.json",
      "mangler extract --paths --where '{ $gt: 100 }' price shop.json",
      'tail -f app.log | mangler extract --from jsonl -r error.message',
    ],
  },
  find: {
    operands: '<condition> [file...]',
    summary: 'Print the records that meet a condition',
    options: searchOptions,
    examples: [
      "mangler find 'delay: { $gt: 60 }' flights.csv",
      `mangler find --at '^items' 'state: "open", title: /crash/i' issues.json`,
    ],
  },
  run: {
    operands: '[script] [file...]',
    summary: 'Run a report: group, total, sort and join',
    options: () => [...reportOptions(), ...searchOptions()],
    examples: [
      "mangler run 'summarize({to: $.destination, late: avg($.delay)})' flights.csv",
      'mangler run -f late.report --var least=50 flights.jsonl.gz -o late.csv',
      "mangler run 'summarize({day: date($.time), n: count()})' --to bars log.jsonl",
    ],
  },
  convert: {
    operands: '[file...]',
    summary: 'Write the records in another format',
    options: searchOptions,
    examples: [
      'mangler convert config.yaml --to json',
      "mangler convert --at '^data.orders' export.json --excel -o orders.csv",
    ],
  },
  diff: {
    operands: '<before> <after>',
    summary: 'Show what changed between two files',
    options: diffOptions,
    examples: [
      'mangler diff old.json new.yaml',
      "mangler diff --pair-by id --skip '?_at' monday.csv tuesday.csv",
    ],
  },
};

const ABOUT =
  'From a file of any size to the answer. Reads JSON, CSV, workbooks, XML, YAML and Parquet.';

const STATUSES = `
Exit status:
  0 done   1 no results with -e, or a difference   2 wrong usage or file
  3 malformed filter, condition or script          5 bad input, or a failure

"mangler <command> --help" lists a command's flags.`;

function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((example) => `  ${example}`).join('\n')}`;
}

/** What the user asked for. */
export interface Call {
  readonly name: CommandName;
  readonly operands: string[];
  readonly flags: Flags;
  readonly help: () => string;
}

/** @throws CommanderError once it has printed help, the version, or what is wrong. */
export function parseCall(argv: readonly string[], io: Io): Call {
  const firstExamples = Object.values(COMMANDS).map(({ examples }) => examples[0]!);
  const program = new Command('mangler')
    .description(ABOUT)
    .usage('<command> [options] [file...]')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(visibleLines(text)),
    })
    .configureHelp({ subcommandTerm: (command) => `${command.name()} ${termOf(command)}` })
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', "Show a command's flags and examples")
    .option('-V, --version', 'show the version')
    .enablePositionalOptions()
    .addHelpText('after', `${examplesText(firstExamples)}\n${STATUSES}`)
    .on('option:version', () => {
      io.stdout.write(`${io.version()}\n`);
      throw new CommanderError(0, 'commander.version', '');
    });

  let call: Call;
  for (const [name, { operands, summary, options, examples }] of Object.entries(COMMANDS)) {
    const command = program.command(name).arguments(operands).description(summary);
    command.addHelpText('after', examplesText(examples));
    command.showHelpAfterError(`"mangler ${name} --help" shows how to call it.`);
    // Setting up the flags of the other commands would only cost time.
    if (argv.includes(name)) {
      for (const option of [...options(), ...outputOptions(), ...inputOptions()]) {
        command.addOption(option);
      }
    }
    const help = (): string => command.helpInformation() + examplesText(examples);
    command.action(() => {
      const flags = command.opts<Flags>();
      if (flags.inPlace && flags.output === undefined) {
        const files = command.args.slice(operands.startsWith('[file') || flags.file ? 0 : 1);
        if (files.length !== 1 || files[0] === '-' || name === 'shape' || name === 'diff') {
          command.error('error: --in-place needs -o here, to say which file is replaced');
        }
        command.setOptionValue('output', files[0]);
      }
      call = { name: name as CommandName, operands: command.args, flags, help };
    });
  }
  program.parse(argv, { from: 'user' });
  return call!;
}

function termOf(command: Command): string {
  return COMMANDS[command.name() as CommandName]?.operands ?? '[command]';
}
