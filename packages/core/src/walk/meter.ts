/**
 * What a walk or a fold pays when a script is its caller. A step stands for about 100 ns or 30 bytes.
 * Other callers give none, and pay nothing.
 */
export interface Meter {
  /** Pays for work that is about to be done, and throws if the budget is spent. */
  charge(steps: number): void;
  /** Pays for passing over the holes that a value has, if it is an array. */
  chargeHoles?(value: unknown): void;
}
