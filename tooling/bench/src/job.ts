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
  /** Set where the peer is another way to do the job with Mangler, which is no lead to chart. */
  readonly isAgainstOurselves?: boolean;
  /** Loads the data and compiles what can be compiled. It is not timed. */
  readonly prepare: () => Contest;
  /** Evens out what may differ between right results, such as their order. It is not timed. */
  readonly normalize?: (result: never) => unknown;
}
