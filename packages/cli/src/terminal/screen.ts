import type { Io, Outlet } from '../io.js';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 } as const;
const USUAL_WIDTH = 80;

export type Colour = keyof typeof CODES;

/** What text that is laid out for people must know of where it goes. */
export interface Screen {
  readonly isTerminal: boolean;
  /** `Infinity` in a file or pipe. */
  readonly width: number;
  readonly paint: (colour: Colour | undefined, text: string) => string;
}

export const NO_SCREEN: Screen = { isTerminal: false, width: Infinity, paint: (_, text) => text };

export function widthOf(outlet: Outlet): number {
  return outlet.columns || USUAL_WIDTH;
}

export function screenOf(outlet: Outlet, env: Io['env']): Screen {
  if (!outlet.isTTY) return NO_SCREEN;
  const hasColour = !env.NO_COLOR && env.TERM !== 'dumb';
  return {
    isTerminal: true,
    width: widthOf(outlet),
    paint: (colour, text) =>
      hasColour && colour && text ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text,
  };
}
