import { expect, it } from 'vitest';
import { usePlayground, type Visit } from './visit.js';

const open = usePlayground();
const MINE = 'n\n1\n5\n';
const SCRIPT = 'select($.n * {{by}})';

async function withOwnWork(): Promise<Visit> {
  const visit = await open();
  await visit.pick('mine.csv', MINE);
  await visit.fill('Script', SCRIPT);
  await visit.fill('by', '2');
  return visit;
}

async function expectOwnWork(visit: Visit): Promise<void> {
  expect(await visit.text('.cm-content')).toBe(SCRIPT);
  expect(await visit.rows()).toEqual([['2'], ['10']]);
}

it("shows a file's data, though a space was typed in the example", async () => {
  const visit = await open();
  await visit.page.locator('.cm-content').press('Space');
  await visit.pick('mine.csv', MINE);
  expect(await visit.rows()).toEqual([['1'], ['5']]);
});

it("drops the example's condition, and keeps a script of the user's", async () => {
  const visit = await open();
  await visit.fill('Script', 'count()');
  await visit.pick('mine.csv', MINE);
  expect(await visit.rows()).toEqual([['2']]);
});

it('has a way back from examples, a stray paste and clearing', async () => {
  const visit = await withOwnWork();
  await visit.choose('#examples', 'Totals by group: summarize');
  await visit.choose('#examples', 'A column for each value: pivot');
  await visit.click('Back to mine.csv');
  await expectOwnWork(visit);

  await visit.page.evaluate(() => navigator.clipboard.writeText('a,b\n1,2'));
  await visit.page.locator('h1').click();
  await visit.page.keyboard.press('ControlOrMeta+V');
  await visit.click('Back to mine.csv');
  await expectOwnWork(visit);

  await visit.click('Clear the query');
  expect(await visit.rows()).toEqual([['1'], ['5']]);
  await visit.page.getByRole('button', { name: 'Back to mine.csv' }).click();
  await visit.settle();
  await expectOwnWork(visit);
});

it('asks before a reload loses a file, and keeps the query through it', async () => {
  const visit = await withOwnWork();
  const asked: string[] = [];
  visit.page.on('dialog', (dialog) => {
    asked.push(dialog.type());
    void dialog.accept();
  });
  await visit.page.reload();
  await visit.settle();
  expect(asked).toEqual(['beforeunload']);
  expect(await visit.text('#data-status')).toContain('open mine.csv again');
  await visit.pick('mine.csv', MINE);
  await expectOwnWork(visit);
});

it('has reading options that act on the loaded data after a refusal, which can be dismissed', async () => {
  const visit = await open();
  const { page } = visit;
  await visit.pick('mine.csv', 'a,n\nx,1.50\n');
  await visit.pick('broken.csv', 'a,b\n1,2\n3,"4\n');
  await page.getByText('Reading options').click();
  await visit.choose('[name=numbers]', 'text');
  expect(await visit.text('#data-name')).toBe('mine.csv');
  expect(await visit.rows()).toEqual([['x', '1.50']]);

  await visit.choose('[name=format]', 'json');
  expect(await visit.text('#refusal')).toContain('mine.csv was not read');
  expect(await page.locator('[name=format]').inputValue()).toBe('');
  expect(await page.locator('[name=numbers]').inputValue()).toBe('text');
  await visit.click('Dismiss');
  expect(await visit.text('#refusal')).toBe('');
});

it('takes back an option whose reading is cancelled', async () => {
  const visit = await withOwnWork();
  const numbers = visit.page.locator('[name=numbers]');
  // In one turn of the page, so that the worker cannot finish first.
  await numbers.evaluate((select: HTMLSelectElement) => {
    select.value = 'text';
    select.dispatchEvent(new Event('change', { bubbles: true }));
    document.getElementById('cancel')?.click();
  });
  await visit.settle();
  expect(await numbers.inputValue()).toBe('');
  await expectOwnWork(visit);
});

it("gives a refused file options of its own, and calls an option by the page's name for it", async () => {
  const visit = await open();
  await visit.pick('tokyo.csv', Buffer.from('town,n\n\x93\x8c\x8b\x9e,1\n', 'latin1'));
  expect(await visit.text('#refusal')).toContain('“Encoding”');
  await visit.click('Options for this file');
  await visit.choose('#refusal [name=encoding]', 'shift_jis');
  expect(await visit.rows()).toEqual([['東京', '1']]);
});

it('keeps the other ways back when one is used, each under a name of its own', async () => {
  const visit = await open();
  const names = (): Promise<string[]> => visit.page.locator('#earlier button').allTextContents();
  for (const factor of [1, 2, 3, 4, 5]) {
    await visit.pick('mine.csv', MINE);
    await visit.fill('Script', `select($.n * ${factor})`);
  }
  await visit.click('Back to mine.csv: select($.n * 3)');
  expect(await visit.rows()).toEqual([['3'], ['15']]);
  expect(await names()).toEqual([5, 4, 2, 1].map((n) => `Back to mine.csv: select($.n * ${n})`));

  await visit.pick('mine.csv', MINE);
  await visit.pick('mine.csv', MINE);
  expect(new Set(await names()).size).toBe(4);
});

it('brings the refusal of an option into view', async () => {
  const visit = await open({ viewport: { width: 375, height: 500 } });
  await visit.pick('mine.csv', MINE);
  await visit.page.getByText('Reading options').click();
  await visit.page.locator('#save-data').evaluate((last) => last.scrollIntoView());
  await visit.page.locator('[name=format]').evaluate((select: HTMLSelectElement) => {
    select.value = 'json';
    select.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await visit.settle();
  const { y, height } = (await visit.page.locator('#refusal').boundingBox())!;
  expect(height).toBeGreaterThan(50);
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y + height).toBeLessThanOrEqual(500);
});

it('applies each option that is set while a file is being read', async () => {
  const visit = await open();
  await visit.pick('mine.csv', 'day,n,m\n01/02/2024,1.50,2.50\n13/02/2024,1,1\n');
  // In one turn of the page, so that the worker cannot finish in between.
  const set = (changes: string[][], next?: string): Promise<void> =>
    visit.page.evaluate(
      ({ changes, next }) => {
        if (next) {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([next], 'next.csv'));
          dispatchEvent(new DragEvent('drop', { dataTransfer }));
        }
        for (const [selector, value] of changes) {
          const select = document.querySelector<HTMLSelectElement>(selector!)!;
          select.value = value!;
          select.dispatchEvent(new Event('change', { bubbles: true }));
        }
      },
      { changes, next },
    );
  await set([
    ['[name=dates]', 'text'],
    ['#typed-column', 'n'],
    ['#column-type', 'text'],
  ]);
  await visit.settle();
  expect((await visit.rows())[0]).toEqual(['01/02/2024', '1.50', '2.5']);

  await set([['[name=numbers]', 'text']], 'a,n\nx,3.10\n');
  await visit.settle();
  expect(await visit.rows()).toEqual([['x', '3.10']]);
});
