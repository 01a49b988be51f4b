import { recordsOf, type Records } from '@mangler/formats/internal';
import type { DocumentKind, Known } from '@mangler/view/internal';

/** The kind of document that a file's name speaks of, packed or not. */
export function documentInName(name: string): DocumentKind | undefined {
  const [, html, svg, markdown] = /\.(?:(html?)|(svg)|(md|markdown))(?:\.gz)?$/i.exec(name) ?? [];
  return html ? 'html' : svg ? 'svg' : markdown ? 'markdown' : undefined;
}

/** The text of a document. What writes it is loaded only now. */
export async function* documentOf(
  kind: DocumentKind,
  records: Records,
  columns?: readonly string[],
): AsyncGenerator<string> {
  const items = recordsOf(records);
  const { documentText } = await import('@mangler/view/internal');
  yield await documentText(kind, items, records as Known, columns);
}
