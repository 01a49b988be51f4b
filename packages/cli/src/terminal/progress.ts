import type { Outlet } from '../io.js';
import { widthOf } from './screen.js';

const TICK_MS = 200;
const QUIET_TICKS = 5;
const BAR_WIDTH = 24;
const ERASE = '\r\x1b[K';

function spellSize(bytes: number): string {
  if (bytes < 1e6) return `${(bytes / 1e3).toFixed(0)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}

/** A line on a terminal that says how far the reading is, once work has taken over a second. */
export class Progress {
  /** The bytes read so far. */
  read = 0;
  /** The bytes of all the input; `NaN` if some of it has no size. */
  total = 0;
  readonly #outlet: Outlet;
  readonly #timer: NodeJS.Timeout | undefined;
  readonly #start = Date.now();
  #isShown = false;
  #isLineTaken = false;

  constructor(outlet: Outlet, isWanted: boolean) {
    this.#outlet = outlet;
    if (isWanted && outlet.isTTY) this.#timer = setInterval(() => this.#draw(), TICK_MS).unref();
  }

  /** Makes way for text that is about to go to the same terminal. */
  makeWay(text: string): void {
    if (this.#isShown) this.#outlet.write(ERASE);
    this.#isShown = false;
    this.#isLineTaken = !text.endsWith('\n');
  }

  stop(): void {
    clearInterval(this.#timer);
    this.makeWay('');
  }

  #draw(): void {
    const elapsed = Date.now() - this.#start;
    if (elapsed < QUIET_TICKS * TICK_MS || this.#isLineTaken) return;
    const { read, total } = this;
    let line = `${spellSize(read)} read`;
    if (total > 0) {
      const share = Math.min(read / total, 1);
      const bar = '█'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      line = `${bar} ${Math.floor(share * 100)}%  ${spellSize(read)} of ${spellSize(total)}`;
    }
    line += `  ${Math.floor(elapsed / 1000)} s`;
    this.#outlet.write(ERASE + line.slice(0, widthOf(this.#outlet) - 1));
    this.#isShown = true;
  }
}
