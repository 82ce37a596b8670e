import { chromiumPath, hasShared } from './needs.ts';

export function teardown() {
  if (!hasShared) console.log("Skipped the tests on other programs' decks: there is no ../shared/data.");
  if (!chromiumPath) console.log('Skipped the browser tests: Chromium is neither on PATH nor named by CHROMIUM.');
}
