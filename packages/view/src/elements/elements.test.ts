// What needs a real layout is tested in Chromium, through the playground and the example application.
import { parseHTML } from 'linkedom';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { renderChart, renderForm, renderTable, toSvg } from '../index.js';

const { document, Event } = parseHTML('<html><body></body></html>');
let resize: () => void;
vi.stubGlobal('document', document);
vi.stubGlobal('requestAnimationFrame', (work) => work());
vi.stubGlobal(
  'ResizeObserver',
  class {
    constructor(listener) {
      resize = listener;
    }
    observe() {}
  },
);
afterAll(() => void vi.unstubAllGlobals());

const MARKUP = '<img src=x>';
const all = (element: Element, selector: string) =>
  Array.from(element.querySelectorAll<HTMLInputElement>(selector));
const texts = (element: Element, selector: string) =>
  all(element, selector).map(({ textContent }) => textContent);
const fire = (element: Element, type: string, more = {}) =>
  element.dispatchEvent(Object.assign(new Event(type, { bubbles: true, cancelable: true }), more));
const measure = (element: Element, sizes: object) =>
  Object.entries(sizes).forEach(([name, value]) =>
    Object.defineProperty(element, name, { value, configurable: true }),
  );
const numbered = (start: number, length: number) =>
  Array.from({ length }, (_, at) => ({ n: start + at }));

describe('a table', () => {
  function scrollTo(table: Element, scrollTop: number) {
    const [scroller] = all(table, '[role=region]');
    measure(scroller!, { scrollTop, scrollHeight: 110, clientHeight: 10 });
    fire(scroller!, 'scroll');
  }

  it('has markup as text, and total rows in bold', () => {
    const long = 'long '.repeat(20);
    const table = renderTable({
      rows: [{ [MARKUP]: MARKUP }, { [MARKUP]: long }],
      view: { title: MARKUP, totalRows: [1] },
    });
    expect(table.textContent).toBe(MARKUP.repeat(3) + long);
    expect(all(table, 'img, [id]')).toEqual([]);
    expect(
      all(table, 'td').map(({ style, title }) => [style.fontWeight === 'bold', title]),
    ).toEqual([
      [false, ''],
      [true, long],
    ]);
  });

  it('says that it is empty', () => {
    expect(renderTable({ rows: [], view: { title: 'T' } }, { showTitle: false }).textContent).toBe(
      'No rows.',
    );
  });

  it('scrolls to the last of many rows, and holds only those in view', async () => {
    const table = renderTable({ rows: numbered(0, 6000) }, { visibleRows: 2 });
    expect(texts(table, 'td')).toEqual(['0', '1']);
    scrollTo(table, 100);
    await expect.poll(() => texts(table, 'tbody tr > *')).toEqual(['5999', '5998', '6000', '5999']);
  });

  it('fetches rows that lie elsewhere, and asks again after a failure', async () => {
    const fetchRows = vi
      .fn((start, count) => Promise.resolve(numbered(start, count)))
      .mockRejectedValueOnce(new Error());
    const table = renderTable(
      { rows: numbered(0, 2) },
      { visibleRows: 2, rowCount: 102, fetchRows },
    );
    scrollTo(table, 50);
    await expect.poll(() => (scrollTo(table, 50), texts(table, 'td'))).toEqual(['50', '51']);
    expect(fetchRows.mock.calls).toEqual([
      [50, 2],
      [50, 2],
    ]);
  });

  it('veils the numbers that its edge cuts, until they are in view', () => {
    const table = renderTable({ rows: [{ a: 1, b: 240 }] });
    const veiledAt = (clientWidth: number) => {
      measure(all(table, '[role=region]')[0]!, { clientWidth, clientLeft: 0 });
      all(table, 'th').forEach((head, at) =>
        measure(head, {
          getBoundingClientRect: () => ({ left: at * 100, right: at * 100 + 100, width: 100 }),
        }),
      );
      resize();
      return all(table, 'td').map(({ style }) => style.color === 'transparent');
    };
    expect([veiledAt(170), veiledAt(200)]).toEqual([
      [false, true],
      [false, false],
    ]);
  });

  it('refuses a bad option', () => {
    expect(() => renderTable({ rows: [] }, { visibleRows: 0 })).toThrow(
      refusal('argument', 'visibleRows'),
    );
  });
});

describe('a chart', () => {
  const result = {
    rows: [
      { a: MARKUP, b: 1 },
      { a: 'y', b: 2 },
    ],
    view: { title: 'T' },
  };

  it('tells of the mark that a key or the pointer reaches', () => {
    const chart = renderChart(result, { showTitle: false, width: 500 });
    const after = (key: string) => (fire(chart, 'keydown', { key }), texts(chart, 'figcaption')[0]);
    expect(['ArrowRight', 'a', 'End', 'ArrowDown'].map(after)).toEqual([
      `${MARKUP}, b: 1`,
      `${MARKUP}, b: 1`,
      'y, b: 2',
      'y, b: 2',
    ]);
    fire(chart, 'blur');
    expect(texts(chart, 'figcaption')).toEqual(['']);
    fire(all(chart, 'title')[1]!.parentElement!, 'pointerover');
    expect(texts(chart, 'figcaption')).toEqual(['y, b: 2']);
    expect([all(chart, 'img, [id], style'), texts(chart, 'text').includes('T')]).toEqual([
      [],
      false,
    ]);
  });

  it('follows the width of its place, in the colours of the page', () => {
    const chart = renderChart(result);
    const widthAt = (clientWidth: number) => (
      measure(chart, { clientWidth }),
      resize(),
      all(chart, 'svg')[0]!.getAttribute('width')
    );
    expect([400, 0, 100].map(widthAt)).toEqual(['400', '400', '240']);
    expect(chart.innerHTML).toContain('var(--mangler-series-1,');
  });

  it("is written with the page's own document", async () => {
    expect(await toSvg(result)).toContain('y, b: 2');
  });
});

describe('a form', () => {
  const variables = [
    { name: 'least', label: MARKUP, type: 'number', default: 0 },
    { name: 'from', label: 'From', type: 'date' },
    { name: 'paid', label: 'Paid', type: 'boolean', default: true },
    { name: 'late', label: 'Late', type: 'boolean', optional: true },
    { name: 'size', label: 'Size', type: 'choice', choices: [1, 2] },
    { name: 'shop', label: 'Shop' },
    { name: 'zip', label: 'Zip' },
    { name: 'n', label: 'N' },
  ];

  it('has a field that suits each variable, and gives their values', () => {
    const onChange = vi.fn();
    const values = { from: new Date('2024-03-01'), shop: 'Gone', zip: '12', other: 1 };
    const form = renderForm({ variables }, { values, choices: { shop: ['North'] }, onChange });
    expect(texts(form, 'span')).toEqual(variables.map(({ label }) => label));
    expect(all(form, 'input').map(({ type }) => type)).toEqual([
      'number',
      'date',
      'checkbox',
      'text',
      'text',
    ]);
    expect(all(form, 'select').map((select) => texts(select, 'option'))).toEqual([
      ['', 'Yes', 'No'],
      ['', '1', '2'],
      ['Gone', 'North'],
    ]);
    all(form, 'select').forEach((select, at) => measure(select, { selectedIndex: [2, 1, 0][at] }));
    all(form, 'input').at(-1)!.value = '7';
    fire(form, 'input');
    expect(onChange.mock.calls).toEqual([
      [
        {
          least: '0',
          from: '2024-03-01',
          paid: true,
          late: false,
          size: 1,
          shop: 'Gone',
          zip: '12',
          n: 7,
          other: 1,
        },
      ],
    ]);
    expect(fire(form, 'submit')).toBe(false);
  });

  it('leaves a date blank whose default is the day of the run', () => {
    const form = renderForm({
      variables: [{ name: 'to', label: 'To', type: 'date', default: 'today()' }],
    });
    expect([form.textContent, all(form, 'input')[0]!.value]).toEqual(['To (today if blank)', '']);
  });

  it('refuses what is no report, and choices that are no lists', () => {
    expect(() => renderForm(undefined as never)).toThrow(refusal('argument', 'compileReport'));
    expect(() => renderForm({ variables }, { choices: { a: 'b' as never } })).toThrow(
      refusal('argument', 'choices'),
    );
  });
});
