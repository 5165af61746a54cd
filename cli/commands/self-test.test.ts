import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { tinyFile } from '../../generators/building/files.js';
import { validateContent } from '../../profiles/validate.js';
import { describeInBrowser } from '../../test-support/browser.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { SelfTest } from '../../test-support/self-test.js';

describeInBrowser("CareCommunication's self-test, in Danish and through folders", (open) => {
  it.each([
    ['send', 133, '3.3.1.2', 'CareCommunication_3.3.1.2_A_S.png', 'CareCommunication_3.3.4.10_A_S.xml'],
    ['receive', 56, '3.1.1.2', 'CareCommunication_3.1.1.2_A_R.png', 'CareCommunication_3.2.7.4_A_R.json'],
  ])(
    '%s outlasts a kill, and ends in the zip',
    { timeout: 240_000 },
    async (role, steps, noted, screenshot, message) => {
      const page = await open();
      const tester = new SelfTest(page, scratchFolder(), role);
      onTestFinished(() => tester.kill());
      await tester.start('--seed', '1');
      await page.getByText(`Note og skærmbilleder ${noted}`, { exact: true }).click();
      await page.getByLabel(`Note til trin ${noted}`).fill('Set på skærmen');
      const picture = {
        name: '../../min skærm.exe',
        mimeType: 'image/png',
        buffer: Buffer.from(tinyFile('image/png'), 'base64'),
      };
      await page.getByLabel(`Tilføj skærmbillede ${noted}`, { exact: true }).setInputFiles(picture);
      await page.getByAltText(`skærmbillede 1 til trin ${noted}`).waitFor();

      for (let done = 0; done < 9; done++) await tester.doSection();
      await tester.kill();
      await page.getByText('Arbejdet er gemt').waitFor();
      await tester.start();
      while (await tester.doSection());

      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('link', { name: 'Hent dokumentationen til MedCom' }).click(),
      ]);
      const zip = unzipSync(readFileSync(await download.path()));
      const table = Buffer.from(zip['steps.html']).toString();
      expect(table).toContain(`Mangler: 0. OK: ${steps}. Fejl: 0.`);
      expect(table).toContain('Set på skærmen');
      expect(Buffer.from(zip[screenshot])).toEqual(picture.buffer);
      expect(validateContent(zip[message])).toMatchObject({ valid: true, ig: expect.any(String) });
      expect(
        Object.keys(zip).filter((name) => !/^CareCommunication_[\d.]+_[A-Z]_[SR]\.(xml|json|png)$/.test(name)),
      ).toEqual(['steps.html']);
    },
  );
});
