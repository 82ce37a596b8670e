import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';
import { chromiumPath } from './needs.ts';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

let browser;
afterAll(() => browser?.close());

/** Opens a report, and lists the script errors and the requests for other files that it makes. */
export async function openReport(path) {
  browser ??= await chromium.launch({ executablePath: chromiumPath, args: QUIET });
  const page = await browser.newPage({ viewport: { width: 1240, height: 1100 } });
  const [url, troubles] = [pathToFileURL(path).href, []];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('request', (request) => request.url() !== url && troubles.push(request.url()));
  await page.goto(url);
  return { page, troubles };
}

export const pictureOf = (canvas) => canvas.evaluate((element) => element.toDataURL());
