import { execFileSync } from 'node:child_process';
import countries from 'world-countries/countries.json' with { type: 'json' };
import ts from 'typescript';
import { expect, it } from 'vitest';
import { usePlayground } from './visit.js';

const open = usePlayground();

it('shows the result as JSON, the same as it downloads', async () => {
  const visit = await open();
  await visit.click('JSON', 'tab');
  expect(`${await visit.text('#json')}\n`).toBe(await visit.download('Download JSON'));
});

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

it('downloads CSV in which no text is a formula', async () => {
  const visit = await open();
  await visit.pick('risky.json', '[{"=a": "=1+1", "n": -2, "b": "@SUM(A1)"}]');
  expect(await visit.download('Download CSV')).toBe(`\uFEFF'=a,n,b\r\n'=1+1,-2,'@SUM(A1)\r\n`);
  expect(await visit.text('#result-status')).toContain('apostrophe');
});

it('copies code that gives the same result with the built packages', async () => {
  const visit = await open();
  await visit.click('Copy as code');
  const code = await visit.page.evaluate(() => navigator.clipboard.readText());
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
  });
  const caller = `import { readFileSync } from 'node:fs';
    console.log(JSON.stringify(report(JSON.parse(readFileSync(0, 'utf8'))), null, 2));`;
  const printed = execFileSync(
    process.execPath,
    ['--input-type=module', '-e', outputText + caller],
    {
      input: JSON.stringify(countries),
      encoding: 'utf8',
    },
  );
  expect(printed).toContain('Algeria');
  expect(printed).toBe(await visit.download('Download JSON'));
});

it('selects the code where the clipboard is refused', async () => {
  const visit = await open({ permissions: [] });
  await visit.page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'));
  });
  await visit.click('Copy as code');
  expect(await visit.page.evaluate(() => String(getSelection()))).toContain('executePipeline(');
});
