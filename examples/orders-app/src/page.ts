import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';
import { compileReport, type ReportResult } from '@mangler/mangler';
import { reportLanguage } from '@mangler/mangler/editor';
import { renderChart, renderForm, renderTable } from '@mangler/mangler/view';
import { fields } from './fields.js';

const byId = <Kind = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const [customer, saved] = [byId<HTMLSelectElement>('customer'), byId<HTMLSelectElement>('saved')];
const [name, workbook] = [byId<HTMLInputElement>('name'), byId<HTMLAnchorElement>('workbook')];
const editor = new EditorView({
  parent: byId('editor'),
  extensions: [
    reportLanguage({ fields }),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Report' }),
  ],
});
let values: Record<string, unknown> = {};
let running = new AbortController();

function address(path: string, more: Record<string, string> = {}): string {
  return `${path}?${new URLSearchParams({ customer: customer.value, ...more })}`;
}

async function ask<Answer>(url: string, init?: RequestInit): Promise<Answer> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as Answer;
}

/** Does some work, and shows what goes wrong with it. */
function attempt(work: () => Promise<void>): void {
  byId('message').textContent = '';
  work().catch((error: Error) => {
    if (error.name !== 'AbortError') byId('message').textContent = error.message;
  });
}

async function showResult(script: string): Promise<void> {
  // The server stops a run that nobody waits for.
  running.abort();
  running = new AbortController();
  workbook.hidden = true;
  byId('result').replaceChildren();
  const query = { script, values: String(new URLSearchParams(values as Record<string, string>)) };
  const result = await ask<ReportResult>(address('result', query), { signal: running.signal });
  byId('message').textContent = result.notes.map(({ message }) => message).join('\n');
  byId('result').append(renderTable(result, { showTitle: !result.view.chart }));
  if (result.view.chart) byId('result').prepend(renderChart(result));
  Object.assign(workbook, { href: address('report.xlsx', query), hidden: false });
}

async function run(): Promise<void> {
  const script = editor.state.doc.toString();
  function onChange(changed: typeof values): void {
    values = changed;
    attempt(() => showResult(script));
  }
  byId('form').replaceChildren(renderForm(compileReport(script, { fields }), { values, onChange }));
  await showResult(script);
}

/** Lists the customer's reports, and opens the one of a name, or else the first. */
async function open(wanted?: string): Promise<void> {
  const reports = await ask<{ name: string; script: string }[]>(address('reports'));
  const report = reports.find((one) => one.name === wanted) ?? reports[0]!;
  saved.replaceChildren(...reports.map((one) => new Option(one.name, one.name)));
  saved.value = name.value = report.name;
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: report.script } });
  await run();
}

async function save(): Promise<void> {
  const report = { name: name.value, script: editor.state.doc.toString() };
  await open(await ask<string>(address('reports', report), { method: 'PUT' }));
}

customer.addEventListener('change', () => attempt(open));
saved.addEventListener('change', () => attempt(() => open(saved.value)));
byId('run').addEventListener('click', () => attempt(run));
byId('save').addEventListener('click', () => attempt(save));
attempt(open);
