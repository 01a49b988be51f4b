import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { flights } from '../data.js';
import type { MadeInput } from './inputs.js';

const PEERS = fileURLToPath(new URL('workbook-peers.mjs', import.meta.url));

/** ExcelJS writes it, with shared texts and real dates, so that it is no file of our own making. */
export function flightWorkbook(): MadeInput {
  const input = JSON.stringify(flights(20_000));
  return {
    name: 'flights.xlsx',
    write: (file) => void execFileSync(process.execPath, [PEERS, 'write', file], { input }),
  };
}

export function workbookReaders(file: string): Record<string, string[]> {
  const names = ['hucre', 'read-excel-file', 'ExcelJS'];
  return Object.fromEntries(names.map((name) => [name, [process.execPath, PEERS, name, file]]));
}
