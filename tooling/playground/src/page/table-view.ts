import { renderTable } from '@mangler/view';
import type { TableInfo } from '../work/table.js';
import { byId } from './dom.js';
import type { Services } from './services.js';

const LOOKS = {
  matches: { id: 'matches', label: 'Matches', visibleRows: 5 },
  result: { id: 'table', label: 'Result table', visibleRows: 20 },
};

/** Shows one of the worker's tables, whose rows are fetched as they come into view, or none. */
export function showTable({ call }: Services, which: keyof typeof LOOKS, info?: TableInfo): void {
  const { id, label, visibleRows } = LOOKS[which];
  const place = byId(id, HTMLElement);
  if (!info || info.length === 0) return place.replaceChildren();
  const table = renderTable(info.start, {
    visibleRows,
    rowCount: info.length,
    fetchRows: (start, count) => call('rows', which, start, count),
  });
  table.querySelector('[role=region]')?.setAttribute('aria-label', label);
  place.replaceChildren(table);
}
