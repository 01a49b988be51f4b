import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** Keeps the browser's own services off the network. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts the browser that `CHROMIUM_PATH` names, or else the Chromium on `PATH`. */
export function launchBrowser(): Promise<Browser> {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  const places = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH || places.find((place) => existsSync(place));
  if (!executablePath) {
    throw new Error('Found no Chromium on PATH. Run .ci/install-browser, or set CHROMIUM_PATH.');
  }
  return chromium.launch({ executablePath, args: FLAGS });
}
