import { Fault } from '@mangler/expr/internal';

/**
 * How far a step has come in its input. A step works through a batch one formula at a time, so a
 * fault only moves the end of the batch forward to its record. What is raised is then the fault of
 * the first record that has one, wherever the batches were cut, and the rows before it are given.
 */
export class Cursor {
  /** How many records came before this batch. */
  before = 0;
  /** How many of this batch's records are still to be worked on. */
  end = 0;
  /** What was thrown for the record at `end`. */
  fault: { readonly error: unknown } | undefined;

  /** Goes on to the next batch. */
  begin(length: number): void {
    this.before += this.end;
    this.end = length;
  }

  /** Goes back to the start, for a step that works on all the records that it has held. */
  restart(length: number): void {
    this.before = 0;
    this.end = length;
  }

  /** Whether the fault ends all work at once: the budget is spent, or the host's own code threw. */
  get isFatal(): boolean {
    const error = this.fault?.error;
    return this.fault !== undefined && (!(error instanceof Fault) || error.code === 'limit');
  }

  stopAt(index: number, error: unknown): void {
    if (this.isFatal) return;
    this.end = index;
    this.fault = { error };
  }

  /** Does some work for each record, up to the first for which it throws. */
  each(work: (index: number) => void): void {
    let at = 0;
    try {
      for (const { end } = this; at < end; at++) work(at);
    } catch (error) {
      this.stopAt(at, error);
    }
  }
}
