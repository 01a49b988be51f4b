import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.js';

export const BUILT_PAGE: URL = new URL('../dist/index.html', import.meta.url);

/** The path of a file of vega-datasets. */
export function dataset(name: string): string {
  return fileURLToPath(new URL(`../node_modules/vega-datasets/data/${name}`, import.meta.url));
}

/** The built page, open from disk, and what a user does with it. */
export class Visit {
  readonly page: Page;
  /** Requests, policy violations and errors. A test fails if it ends with any. */
  readonly trouble: string[] = [];

  constructor(page: Page) {
    this.page = page;
  }

  async settle(): Promise<void> {
    await this.page.locator('main[aria-busy=false]').waitFor();
  }

  text(selector: string): Promise<string | null> {
    return this.page.locator(selector).textContent();
  }

  async click(name: string, role: 'button' | 'tab' = 'button'): Promise<void> {
    await this.page.getByRole(role, { name, exact: true }).click();
    await this.settle();
  }

  /** Fills a box, without waiting for the result. */
  async type(name: string, text: string): Promise<void> {
    await this.page.getByRole('textbox', { name, exact: true }).fill(text);
  }

  async fill(name: string, text: string): Promise<void> {
    await this.type(name, text);
    await this.settle();
  }

  async tick(name: string): Promise<void> {
    await this.page.getByRole('checkbox', { name }).check();
    await this.settle();
  }

  async choose(selector: string, option: string): Promise<void> {
    await this.page.locator(selector).selectOption(option);
    await this.settle();
  }

  /** Clicks the row of the shape that has this filter. */
  async clickPlace(filter: string): Promise<void> {
    await this.page.locator('#shape').getByText(filter, { exact: true }).click();
    await this.settle();
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Picks a file on disk, or with `content` one made up on the spot. */
  async pick(name: string, content?: string | Buffer, button = 'Open a file'): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: button }).click();
    const buffer = content !== undefined && Buffer.from(content);
    await (await chooser).setFiles(buffer ? { name, mimeType: '', buffer } : name);
    await this.settle();
  }

  /** Drops a file that is made up on the spot. */
  async drop(selector: string, name: string, content: string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.content], file.name));
        return transfer;
      },
      { name, content },
    );
    await this.page.dispatchEvent(selector, 'drop', { dataTransfer });
    await this.settle();
  }

  /** The cells of the rows that are in the page, without their row numbers. */
  rows(table = '#table'): Promise<string[][]> {
    return this.page
      .locator(`${table} tbody tr`)
      .evaluateAll((rows) =>
        rows.map((row) => Array.from(row.querySelectorAll('td'), (cell) => cell.textContent)),
      );
  }

  async download(button: string): Promise<string> {
    return (await this.downloadBytes(button)).toString();
  }

  async downloadBytes(button: string): Promise<Buffer> {
    const download = this.page.waitForEvent('download');
    await this.click(button);
    return readFile(await (await download).path());
  }
}

/** Starts a browser for the tests of one file, and gives the function that opens the page in it. */
export function usePlayground(): (options?: BrowserContextOptions) => Promise<Visit> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  return async (options) => {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      offline: true,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    context.setDefaultTimeout(90_000);
    const visit = new Visit(await context.newPage());
    const { page, trouble } = visit;
    onTestFinished(async () => {
      await context.close();
      expect(trouble).toEqual([]);
    });
    context.on('request', (request) => {
      const url = request.url();
      if (url !== BUILT_PAGE.href && !/^(?:blob|data):/.test(url)) trouble.push(`request ${url}`);
    });
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('console', (line) => line.type() === 'error' && trouble.push(line.text()));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
        console.error(`violation of ${effectiveDirective}`),
      ),
    );
    await page.goto(BUILT_PAGE.href);
    await visit.settle();
    return visit;
  };
}
