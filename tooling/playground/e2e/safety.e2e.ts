import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { BUILT_PAGE, usePlayground } from './visit.js';

const open = usePlayground();

it('is one file, with the licences of what it bundles', async () => {
  const visit = await open();
  expect(readdirSync(new URL('.', BUILT_PAGE))).toEqual(['index.html']);
  const notices = await visit.text('#notices');
  const names = [
    '@codemirror/view',
    '@observablehq/plot',
    '@codemirror/autocomplete',
    'd3-scale',
    'world-countries',
  ];
  for (const name of names) expect(notices).toContain(`== ${name} `);
  expect(notices).toContain('Permission is hereby granted');
});

it('has a policy that allows no eval and names no place on the network', async () => {
  const { page } = await open();
  const policy = await page.locator('meta[http-equiv]').getAttribute('content');
  const sources = new Set(policy?.split('; ').flatMap((rule) => rule.split(' ').slice(1)));
  expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^' ]+';/);
  expect([...sources].filter((source) => !source.startsWith("'sha256-"))).toEqual([
    "'none'",
    'blob:',
    "'unsafe-inline'",
    'data:',
  ]);
});

it('has that policy in force, in the page and in the worker', async () => {
  const { page, trouble } = await open();
  // From a timer, since code that the debugger runs is spared the policy.
  const attempt = (): Promise<string[]> =>
    new Promise((resolve) =>
      setTimeout(() => {
        const evaluated = new Promise((done) => done(globalThis.eval('1')));
        void Promise.allSettled([evaluated, fetch('data:,1')]).then((ends) =>
          resolve(ends.map(({ status }) => status)),
        );
      }),
    );
  expect(await page.evaluate(attempt)).toEqual(['rejected', 'rejected']);
  expect(await page.workers().at(-1)?.evaluate(attempt)).toEqual(['rejected', 'rejected']);
  // Which also shows that the other tests would notice a violation.
  await expect.poll(() => trouble).toContain('violation of script-src');
  await expect.poll(() => trouble).toContain('violation of connect-src');
  page.removeAllListeners('console');
  trouble.length = 0;
});

it('shows markup as text, wherever it comes from', async () => {
  const visit = await open();
  const markup = '<b id=live>x</b>';
  const isInert = async (selector: string): Promise<void> => {
    expect(await visit.text(selector)).toContain(markup);
    expect(await visit.page.locator('#live').count()).toBe(0);
  };
  await visit.pick('<b id=live>.csv', `${markup}\n\n${markup},n\n${markup},1\n`);
  for (const place of ['#table thead', '#table tbody', '#matches', '#shape', '#data-notes']) {
    await isInert(place);
  }
  await visit.fill('Condition', `'${markup}!': { $ne: 1 }`);
  await isInert('#condition-notes');
  await visit.tick('Aggregate.js language');
  await visit.fill('Script', `log("${markup}") pick("'{{a ${markup}}}'")`);
  await visit.fill(markup, markup);
  for (const place of ['#variables', '#logs']) await isInert(place);
  for (const view of ['JSON', 'Chart', 'Code']) {
    await visit.click(view, 'tab');
    await isInert(`#${view.toLowerCase()}`);
  }
  await visit.pick('units.csv', `a,n\nx,1\ny,2\nTotal ${markup},3\n`);
  await isInert('#refusal');
});
