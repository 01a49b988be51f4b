import { expect, it } from 'vitest';
import { dataset, usePlayground, type Visit } from './visit.js';

const open = usePlayground();

async function lineChart(csv: string, width = 1440): Promise<Visit> {
  const visit = await open({ viewport: { width, height: 900 } });
  await visit.pick('line.csv', csv);
  await visit.click('Chart', 'tab');
  await visit.choose('#chart-kind', 'line');
  return visit;
}

/** The labels of the horizontal axis, checked to lie inside the chart and clear of each other. */
async function readableLabels({ page }: Visit): Promise<string[]> {
  const frame = (await page.locator('#chart svg').boundingBox())!;
  const labels = await page
    .locator('#chart [aria-label="x-axis tick label"] text')
    .evaluateAll((all) =>
      all.map((label) => {
        const { left, right, bottom } = label.getBoundingClientRect();
        const isSlanted = /rotate/.test(label.getAttribute('transform') ?? '');
        return { text: label.textContent, left, right, bottom, isSlanted };
      }),
    );
  for (const [at, { text, left, right, bottom, isSlanted }] of labels.entries()) {
    expect(left, text).toBeGreaterThanOrEqual(frame.x);
    expect(right, text).toBeLessThanOrEqual(frame.x + frame.width);
    expect(bottom, text).toBeLessThanOrEqual(frame.y + frame.height);
    const before = labels[at - 1]?.right ?? -Infinity;
    expect(isSlanted ? right - 18 : left, text).toBeGreaterThan(before);
  }
  return labels.map(({ text }) => text);
}

it('draws bars and lines over the chosen columns', async () => {
  const visit = await open();
  const { page } = visit;
  await visit.pick('rain.csv', 'day,rain,sun\n2024-01-01,2,9\n2024-01-02,8,3\n2024-01-05,4,\n');
  await visit.click('Chart', 'tab');
  const bars = (): Promise<number[]> =>
    page
      .locator('#chart [aria-label=bar] rect')
      .evaluateAll((all) => all.map((bar) => Number(bar.getAttribute('width'))));
  const [short = 0, long = 0] = await bars();
  expect(long / short).toBeCloseTo(4);

  await page.locator('#chart-y').selectOption('sun');
  await visit.settle();
  expect(await bars()).toHaveLength(2);
  expect(await visit.text('#chart-notes')).toBe('Left out 1 row with no number in “sun”.');

  await page.locator('#chart-y').selectOption('rain');
  await page.locator('#chart-kind').selectOption('line');
  await visit.settle();
  expect(await page.getByRole('img', { name: 'Line chart of rain by day' }).count()).toBe(1);
  const line = await page.locator('#chart [aria-label=line] path').getAttribute('d');
  const [a = 0, b = 0, c = 0] = line?.match(/(?<=[ML])[\d.]+/g)?.map(Number) ?? [];
  expect((c - b) / (b - a)).toBeCloseTo(3);
});

it('splits a chart into series, along dates written as text', async () => {
  const visit = await open();
  const { page } = visit;
  await visit.pick(dataset('stocks.csv'));
  await visit.click('Chart', 'tab');
  await visit.choose('#chart-kind', 'line');
  await visit.choose('#chart-x', 'date');
  expect(await visit.text('#chart-notes')).toContain('split it');
  await visit.choose('#chart-split', 'symbol');
  expect(await visit.text('#chart-notes')).toBe('');
  expect(await page.locator('#chart-legend li').allTextContents()).toEqual([
    'MSFT',
    'AMZN',
    'IBM',
    'GOOG',
    'AAPL',
  ]);
  const colours = (marks: string, part: 'stroke' | 'fill'): Promise<string[]> =>
    page
      .locator(marks)
      .evaluateAll((all, name) => all.map((mark) => getComputedStyle(mark)[name]), part);
  expect(new Set(await colours('#chart [aria-label=line] path', 'stroke')).size).toBe(5);
  expect(await readableLabels(visit)).toContain('2004');

  await visit.fill(
    'Script',
    'summarize({ year: year($.date), symbol: $.symbol, price: avg($.price) })',
  );
  await visit.choose('#chart-kind', 'bar');
  const bars = await colours('#chart [aria-label=bar] rect', 'fill');
  expect([bars.length, new Set(bars).size]).toEqual([51, 5]);
});

it('puts no half year between years', async () => {
  const visit = await lineChart('year,n\n2012,1\n2013,4\n2014,2\n');
  expect(await readableLabels(visit)).toEqual(['2012', '2013', '2014']);
});

it.each([1440, 360])('keeps long labels apart and whole, %i pixels wide', async (width) => {
  const rows = Array.from(
    { length: 60 },
    (_, at) => `Western Warehouse of Wolverhampton ${at},${at}`,
  );
  const labels = await readableLabels(await lineChart(`place,n\n${rows.join('\n')}`, width));
  expect(labels[0]).toMatch(/^Western.* 0$/);
  expect(new Set(labels).size).toBe(labels.length);
  expect(labels.length).toBeGreaterThan(4);
});

it('does not draw a day that does not exist as another', async () => {
  const visit = await lineChart('day,n\n2024-02-28,1\n2024-02-30,4\n2024-03-02,2\n');
  expect(await readableLabels(visit)).toEqual(['2024-02-28', '2024-02-30', '2024-03-02']);
  expect(await visit.text('#chart-notes')).toContain('“2024-02-30” is not read as a date');
});

it('draws the chart once a typo is mended', async () => {
  const visit = await open();
  await visit.click('Chart', 'tab');
  await visit.fill('Script', 'select({ name: $.cca3, size: $?.aera })');
  expect(await visit.text('#chart-notes')).toContain('Nothing to draw');
  await visit.fill('Script', 'select({ name: $.cca3, size: $?.area })');
  expect(await visit.page.getByRole('img', { name: 'Bar chart of size by name' }).count()).toBe(1);
  expect(await visit.text('#chart-notes')).not.toContain('Nothing to draw');
});
