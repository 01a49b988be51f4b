import type { RecordStream } from '@mangler/core';
import { checkSize } from './size.js';
import { toHtml } from './to-html.js';
import { toMarkdown } from './to-markdown.js';
import { toSvg } from './to-svg.js';

export type DocumentKind = 'html' | 'svg' | 'markdown';

type Source = Pick<RecordStream, 'batches'> &
  Partial<Pick<RecordStream, 'columns' | 'fields' | 'view' | 'notes'>>;

/** The text of a document of a stream's records, which are all held for it. */
export async function* documentText(kind: DocumentKind, source: Source): AsyncGenerator<string> {
  const rows: unknown[] = [];
  for await (const batch of source.batches()) {
    for (const row of batch) rows.push(row);
    checkSize(rows.length, source.columns?.length ?? 1);
  }
  const { columns, fields, view, notes } = source;
  const write = { html: toHtml, svg: toSvg, markdown: toMarkdown }[kind];
  yield await write({ rows, columns, fields, view, notes });
}
