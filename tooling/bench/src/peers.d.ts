declare module 'object-scan' {
  interface Options {
    rtn?: 'value' | 'count';
    reverse?: boolean;
    filterFn?: (match: { value: unknown }) => boolean;
  }
  export default function objectScan(
    needles: string[],
    options: Options,
  ): (data: unknown) => unknown;
}
