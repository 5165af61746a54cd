// Renews the README's pictures: a report on generated messages, three of them broken on purpose, and the dry-run.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { writeResource } from '../fhir/document.js';
import { entryResources } from '../fhir/select.js';
import { sample } from '../generators/arbitraries/basics.js';
import { thread } from '../generators/messaging/threads.js';
import { packagePath } from '../io/package-root.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import { findChromium } from '../test-support/chromium.js';
import { runCli } from '../test-support/command-line.js';
import { SelfTest } from '../test-support/self-test.js';

const threadCount = 12;
const brokenThreads = 3;

function writeMessages(folder: string): void {
  const threads = thread(selectRelease('carecommunication'), { actions: ['new', 'reply'] });
  mkdirSync(folder);
  for (let seed = 1; seed <= threadCount; seed++) {
    for (const [position, message] of sample(threads, seed).entries()) {
      const [communication] = entryResources(message, 'Communication');
      if (communication && position > 0 && seed <= brokenThreads) communication.priority = 'asap';
      writeFileSync(join(folder, `${position > 0 ? 'reply' : 'new'}-${seed}.json`), writeResource(message, 'json'));
    }
  }
}

const folder = mkdtempSync(join(tmpdir(), 'medcom-picture-'));
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  writeMessages(join(folder, 'out'));
  console.log(runCli(folder, ['./out']).stdout);
  const page = await browser.newPage({ viewport: { width: 1080, height: 960 }, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(join(folder, 'medcom-report.html')).href);
  await page.screenshot({ path: packagePath('docs/report.png') });

  await page.setViewportSize({ width: 1240, height: 1130 });
  const tester = new SelfTest(page, folder, 'receive');
  try {
    await tester.start();
    await tester.doSection();
    await tester.doSection(async () => {
      await page.evaluate('scrollTo(0, 0)');
      await page.screenshot({ path: packagePath('docs/dry-run.png') });
    });
  } finally {
    await tester.kill();
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
