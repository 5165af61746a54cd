import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, it } from 'vitest';
import { findChromium } from './chromium.js';

/** A suite that needs Chromium. Without it the suite is skipped, except in CI, where it fails. */
export function describeInBrowser(title: string, suite: (open: () => Promise<Page>) => void): void {
  const executablePath = findChromium();
  if (!executablePath) {
    const reason = 'Chromium is neither on the PATH nor in CHROMIUM_PATH';
    it(title, (context) => {
      if (process.env.CI) throw new Error(reason);
      context.skip(reason);
    });
    return;
  }
  describe(title, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
    });
    afterAll(() => browser?.close());
    suite(() => browser.newPage());
  });
}
