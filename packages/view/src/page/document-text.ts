import type { Viewable } from '@mangler/core';
import { checkSize } from './size.js';
import { toHtml } from './to-html.js';
import { toMarkdown } from './to-markdown.js';
import { toSvg } from './to-svg.js';

export type DocumentKind = 'html' | 'svg' | 'markdown';

/** What a stream or a result knows of its records. A stream is asked when it has ended. */
export type Known = Omit<Viewable, 'rows'>;

/** The text of a document of some records, which are all held for it. With `only`, it has just those columns. */
export async function documentText(
  kind: DocumentKind,
  records: Iterable<unknown> | AsyncIterable<unknown>,
  known: Known,
  only?: readonly string[],
): Promise<string> {
  const rows: unknown[] = [];
  for await (const record of records) {
    if (rows.push(record) % 1000 === 0)
      checkSize(rows.length, (only ?? known.columns)?.length ?? 1);
  }
  const { columns, view, notes } = known;
  const fields = known.fields?.filter(({ name }) => only?.includes(name) ?? true);
  const write = { html: toHtml, svg: toSvg, markdown: toMarkdown }[kind];
  return write({ rows, columns: only ?? columns, fields, view, notes });
}
