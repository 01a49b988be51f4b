import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { pages, read, root } from './pages.js';

const prose = (page) => read(page).replace(/^```[^]*?^```/gm, '');
const linksIn = (page) =>
  Array.from(
    prose(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)\s]+)\)/g),
    ([, link]) => link,
  );
const anchorsIn = (page) =>
  Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

it.each(pages)('has no broken link in %s', (page) => {
  const broken = linksIn(page).filter((link) => {
    if (/^https:/.test(link)) return !URL.canParse(link);
    const [file, anchor] = link.split('#');
    const target = file ? path.join(path.dirname(page), file) : page;
    return !existsSync(path.join(root, target)) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it('links every page of the manual from the README', () => {
  const linked = linksIn('README.md').map((link) => link.split('#')[0]);
  expect(pages.filter((page) => page.startsWith('docs') && !linked.includes(page))).toEqual([]);
});
