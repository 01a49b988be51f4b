import type { ManglerError } from '@mangler/core';
import type { Failure } from './failure.js';
import type { Flags } from './flags/flags.js';
import type { Io } from './io.js';
import type { Voice } from './messages/as-flags.js';
import { visible } from './terminal/escape.js';
import { Progress } from './terminal/progress.js';
import { screenOf, type Colour } from './terminal/screen.js';
import { wrap } from './terminal/wrap.js';

/** Something to tell the user, with lines to show under it. */
export interface Remark {
  readonly message: string;
  readonly details?: readonly string[];
}

/** What the command knows of a file of data, beyond what its reader says. */
export interface KnownInput {
  /** The ways to read it, after this error, that a reader does not know of. */
  waysPast(error: ManglerError): NonNullable<ManglerError['choices']>;
}

/** One call of a command: its flags, and what it has to say on standard error. */
export class Session {
  readonly io: Io;
  readonly flags: Flags;
  readonly progress: Progress;
  /** The command's help. */
  readonly help: () => string;
  /** The files of data, by the name that errors and notes have for them. */
  readonly inputs: Map<string | undefined, KnownInput> = new Map();
  /** What holds all that is being read, for the message when memory runs out. */
  holder: string | undefined;
  voice: Voice = {};
  readonly #notes: (() => readonly Remark[])[] = [];

  constructor(io: Io, flags: Flags, help: () => string) {
    this.io = io;
    this.flags = flags;
    this.help = help;
    this.progress = new Progress(io.stderr, !flags.quiet && io.env.TERM !== 'dumb');
  }

  note(message: string): void {
    this.#notes.push(() => [{ message }]);
  }

  /** For notes that are complete only at the end. */
  noteLater(notes: () => readonly Remark[]): void {
    this.#notes.push(notes);
  }

  /** Notes come before a failure too, since they often explain it. */
  end(failure?: Failure): void {
    this.progress.stop();
    if (!this.flags.quiet) {
      for (const note of this.#notes.flatMap((notes) => notes())) this.#say('note', 'yellow', note);
    }
    if (failure) this.#say('error', 'red', failure);
  }

  #say(label: string, colour: Colour, { message, details = [] }: Remark): void {
    const { paint, width } = screenOf(this.io.stderr, this.io.env);
    const indent = ' '.repeat(label.length + 2);
    const text = wrap(visible(message), width - indent.length).join(`\n${indent}`);
    const lines = [`${paint(colour, `${label}:`)} ${text}`, ...details.map(visible)];
    this.io.stderr.write(`${lines.join('\n')}\n`);
  }
}
