/** Builds the input for a size, untimed, and returns the call to measure. */
export type GrowthJob = (size: number) => () => unknown;

export const range = (size: number): number[] => Array.from({ length: size }, (_, n) => n);

export const rows = (size: number): Record<string, unknown>[] =>
  range(size).map((id) => ({
    id,
    group_name: `g${id % (size / 10)}`,
    key: { region: id % 7, parts: [{ code: (id * 7919) % size }] },
  }));

export const wide = (size: number, name: (n: number) => string): Record<string, unknown> =>
  Object.fromEntries(range(size).map((n) => [name(n), { n }]));

export function on<Data>(
  make: (size: number) => Data,
  call: (data: Data, size: number) => unknown,
): GrowthJob {
  return (size) => {
    const data = make(size);
    return () => call(data, size);
  };
}

export const onRows = (
  call: (data: Record<string, unknown>[], size: number) => unknown,
): GrowthJob => on(rows, call);
export const eachRow = (call: (row: Record<string, unknown>) => unknown): GrowthJob =>
  onRows((data) => data.map(call));
