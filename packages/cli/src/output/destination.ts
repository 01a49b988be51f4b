import * as fs from 'node:fs';
import path from 'node:path';
import { fileFailure, ReaderGone, withFile } from '../failure.js';
import type { Session } from '../session.js';

/** Where text goes. */
export interface Destination {
  /** Resolves when the text has been taken, which is what holds a fast source back. */
  write(text: string): Promise<void>;
  /** All went well. */
  commit(): Promise<void>;
  /** Called at the end in any case. */
  close(): void;
}

function isGone(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET'].includes((error as NodeJS.ErrnoException).code!);
}

export function standardOutput({ io: { stdout }, progress }: Session): Destination {
  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        if (stdout.isTTY) progress.makeWay(text);
        stdout.write(text, (error) => {
          if (!error) resolve();
          else reject(isGone(error) ? new ReaderGone() : fileFailure('write', 'stdout', error));
        });
      }),
    commit: () => Promise.resolve(),
    close() {},
  };
}

/** A name that no other run will choose. */
export function uniqueName(): string {
  return `.mangler-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
}

/** Where a link leads, also if nothing is there yet. */
function follow(name: string): string {
  if (!fs.lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink()) return name;
  return follow(path.resolve(fs.realpathSync(path.dirname(name)), fs.readlinkSync(name)));
}

/** Writes beside a file, and takes its place only at the end. A device or pipe is written directly. */
export class OutputFile implements Destination {
  readonly #session: Session;
  readonly #name: string;
  readonly #old: fs.Stats | undefined;
  readonly #target: string;
  readonly #draft: string | undefined;
  #descriptor: number | undefined;
  #release: (() => void) | undefined;

  /** Checks that the file can be written, but touches nothing yet. */
  constructor(session: Session, name: string) {
    this.#session = session;
    this.#target = this.#name = name;
    try {
      const old = (this.#old = fs.statSync(name, { throwIfNoEntry: false }));
      if (old?.isDirectory()) throw new Error('it is a folder');
      if (old) fs.accessSync(name, fs.constants.W_OK);
      if (old && !old.isFile()) return;
      this.#target = follow(name);
      fs.accessSync(path.dirname(this.#target), fs.constants.W_OK);
      this.#draft = path.join(path.dirname(this.#target), uniqueName());
    } catch (error) {
      throw fileFailure('write', name, error);
    }
  }

  async write(text: string): Promise<void> {
    // Members of gzip may follow one another, so each chunk can be packed by itself.
    const data = /\.gz$/i.test(this.#name) ? (await import('node:zlib')).gzipSync(text) : text;
    await this.#do((descriptor, done) => fs.writeFile(descriptor, data, done));
  }

  async commit(): Promise<void> {
    if (this.#descriptor === undefined) await this.write('');
    const draft = this.#draft;
    if (!draft) return;
    await this.#do(fs.fsync);
    withFile('write', this.#name, () => fs.renameSync(draft, this.#target));
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#removeDraft();
    this.#release?.();
  }

  #removeDraft(): void {
    if (this.#draft) fs.rmSync(this.#draft, { force: true });
  }

  #do(work: (descriptor: number, done: fs.NoParamCallback) => void): Promise<void> {
    const descriptor = withFile('write', this.#name, () => this.#open());
    return new Promise((resolve, reject) => {
      work(descriptor, (error) => {
        if (!error) resolve();
        else reject(isGone(error) ? new ReaderGone() : fileFailure('write', this.#name, error));
      });
    });
  }

  /** Put off until there is text: a signal that is caught must wait for a long sort to end. */
  #open(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    if (!this.#draft) return (this.#descriptor = fs.openSync(this.#target, 'w'));
    this.#release = this.#session.io.onInterrupt(() => this.#removeDraft());
    const old = this.#old;
    const descriptor = (this.#descriptor = fs.openSync(this.#draft, 'wx', old ? 0o600 : 0o666));
    if (old) {
      try {
        fs.fchownSync(descriptor, old.uid, old.gid);
      } catch {
        // Only root may give a file away.
      }
      fs.fchmodSync(descriptor, old.mode & 0o7777);
    }
    return descriptor;
  }
}
