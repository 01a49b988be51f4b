import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';

const docs = new URL('../../../docs/', import.meta.url);

export function hardware(): string {
  return `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]!.model.trim()}`;
}

export function writeDoc(name: string, text: string): void {
  writeFileSync(new URL(name, docs), text);
}

/** Prints a Markdown table; with `--write`, also puts it between its markers in the docs. */
export function report(marker: string, header: string[], rows: string[][], caption = ''): void {
  const widths = header.map((title, at) =>
    Math.max(title.length, ...rows.map((row) => row[at]!.length)),
  );
  const lines = [header, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at]!)).join(' | ')} |`,
  );
  const table = [lines.join('\n'), caption].join('\n\n').trim();
  console.log(`\n${table}\n`);
  if (!process.argv.includes('--write')) return;

  const page = readFileSync(new URL('performance.md', docs), 'utf8');
  const section = new RegExp(`(<!-- ${marker} -->)[^]*(<!-- /${marker} -->)`);
  if (!section.test(page)) throw new Error(`docs/performance.md has no markers for "${marker}"`);
  writeDoc(
    'performance.md',
    page.replace(section, (_, open: string, close: string) => `${open}\n\n${table}\n\n${close}`),
  );
}
