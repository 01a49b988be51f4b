/** One way to do a job. It may return a promise. */
export type Contestant = () => unknown;

export interface Contest {
  readonly ours: Contestant;
  /** The same job written by hand for this very data. */
  readonly loop: Contestant;
  readonly peers: Readonly<Record<string, Contestant>>;
}

export interface Job {
  readonly name: string;
  readonly data: string;
  /** The least that the fastest peer's time over ours should be. */
  readonly lead: number;
  /** The most that our time over the loop's should be. */
  readonly overLoop?: number;
  /** Loads the data and compiles what can be compiled. It is not timed. */
  readonly prepare: () => Contest;
  /** Evens out what may differ between right results, such as their order. It is not timed. */
  readonly normalize?: (result: never) => unknown;
}
