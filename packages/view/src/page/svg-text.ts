/// <reference lib="dom" />
import type { Figure } from '../chart/figure.js';
import { escapeMarkup } from '../text/escape.js';
import { PLAIN } from '../theme.js';

const TEXT_NODE = 3;

/** A browser and linkedom each write markup in their own way, and neither as XML that a slide takes. */
function markupOf(node: Node): string {
  if (node.nodeType === TEXT_NODE) return escapeMarkup(node.textContent!);
  const { localName, attributes, childNodes } = node as Element;
  const written = Array.from(
    attributes,
    ({ name, value }) =>
      ` ${name}="${escapeMarkup(value === 'currentColor' ? PLAIN.muted : value)}"`,
  );
  return `<${localName}${written.join('')}>${Array.from(childNodes, markupOf).join('')}</${localName}>`;
}

async function someDocument(): Promise<Document> {
  if (typeof document !== 'undefined') return document;
  // This build is one file, which loads sooner and needs nothing of Node's.
  return (await import('linkedom/worker')).parseHTML('<html></html>').document;
}

/** A chart as the text of an `<svg>`. The libraries that draw it are loaded only now. */
export async function svgText(figure: Figure, width: number): Promise<string> {
  const [{ drawChart }, document] = await Promise.all([
    import('../chart/draw-chart.js'),
    someDocument(),
  ]);
  const svg = drawChart(figure, { width, theme: PLAIN, document });
  return markupOf(svg).replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
}
