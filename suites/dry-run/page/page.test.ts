import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { tinyFile } from '../../../generators/building/files.js';
import { describeInBrowser } from '../../../test-support/browser.js';
import { casesNamed, sectionsOf, serve } from '../../../test-support/dry-run.js';
import { addScreenshot, tickStep } from '../ticks.js';

const letters = (...names) => casesNamed('carecommunication', names);

async function downloaded(page, link) {
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  return readFileSync(await download.path());
}

describeInBrowser('the live page', (open) => {
  async function visit(served) {
    const page = await open();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /Content.Security/.test(message.text()) && complaints.push(message.text()));
    await page.goto(served.origin);
    return { page, complaints };
  }

  it('takes a person through the protocol by hand', async () => {
    const served = await serve(letters('new-pdf', 'reply'));
    const { page, complaints } = await visit(served);
    expect(await page.locator('.endpoint code').evaluate((base) => base.getClientRects().length)).toBe(1);
    const link = (name) => page.getByRole('link', { name, exact: true });
    expect((await downloaded(page, link('Download Bilag.pdf'))).toString('base64')).toBe(tinyFile('application/pdf'));

    await page.getByLabel('Or paste the message').fill(served.nextMessage());
    await page.getByRole('button', { name: 'Check it' }).click();
    await page.getByText('Passed: Send a file of type application/pdf').waitFor();
    expect(await page.locator('#upload').isVisible()).toBe(false);

    expect((await downloaded(page, link('XML'))).toString()).toContain('<Bundle xmlns="http://hl7.org/fhir">');
    await page.locator('#upload').waitFor();
    const buffer = Buffer.from(served.nextMessage('xml'));
    await page.getByLabel('Or upload a file').setInputFiles({ name: 'svar.xml', mimeType: 'text/xml', buffer });
    await page.getByText('Every case has been tried').waitFor();

    expect(JSON.parse(await downloaded(page, link('Save as JSON'))).score).toMatchObject({ passed: 2, skipped: 0 });
    await page.getByText(/Not checked: \d+ manual steps/).click();
    await page.getByText('Sender and receiver are registered in SOR').waitFor();
    await link('Open the report').click();
    await page.getByText('manual/sor-registration').waitFor();
    expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe('Passed');
    expect(complaints).toEqual([]);
  });

  it('shows what a system posts, inert and masked, and keeps what is being typed', async () => {
    const served = await serve(letters('new'));
    const { page, complaints } = await visit(served);
    await page.getByLabel('Or paste the message').fill('half a message');
    await served.post(served.nextMessage('json', { text: '<img src=x onerror=alert(1)> 0101701234 \u202e' }));
    await page.locator('#findings .source').first().waitFor();
    const shown = await page.locator('#findings').innerText();
    expect(shown).toContain('<img src=x onerror=alert(1)> 010170xxxx \\u202e');
    expect(await page.content()).not.toContain('0101701234');
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.getByLabel('Or paste the message').inputValue()).toBe('half a message');
    expect(complaints).toEqual([]);
  });

  it('lets a case be chosen and started again, and says when the server is gone', async () => {
    const served = await serve(letters('new', 'new-topic'));
    const { page } = await visit(served);
    await page.getByRole('button', { name: 'Send a message with a topic' }).click();
    await page.getByText('Plan for ugen').waitFor();
    await page.getByLabel('Or paste the message').fill('{');
    await page.getByRole('button', { name: 'Check it' }).click();
    await page.getByRole('button', { name: 'Start again' }).click();
    await page.locator('#findings .card').waitFor({ state: 'detached' });
    expect(served.dryRun.cases.map(({ status }) => status)).toEqual(['todo', 'todo']);
    expect(await page.getByRole('alert').isVisible()).toBe(false);
    await served.close();
    expect(await page.getByRole('alert').innerText()).toContain('The server has stopped');
  });

  it('is worked by keyboard, and keeps a note that is being written while a message comes', async () => {
    const served = await serve(sectionsOf('carecommunication', 'send', ['3.3.1', '3.3.3']));
    const { page, complaints } = await visit(served);
    const tabTo = async (selector) => {
      for (
        let presses = 0;
        presses < 100 && !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
        presses++
      )
        await page.keyboard.press('Tab');
    };
    await tabTo('[id="ok-3.3.1.1"]');
    await page.keyboard.press('Space');
    await page.locator('[id="ok-3.3.1.1"][aria-pressed=true]:focus').waitFor();
    await tabTo('.proof summary');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.type('Set <b>');
    await served.post(served.nextMessage());
    await page.getByText('The kit: Passed').first().waitFor();
    await page.keyboard.type(' her');
    await tabTo('#onward');
    await page.keyboard.press('Enter');
    await page.locator('#case-title:focus', { hasText: '3.3.3' }).waitFor();
    expect(served.dryRun.cases[0].steps[0]).toMatchObject({ state: 'ok', tick: { note: 'Set <b> her' } });
    expect(complaints).toEqual([]);
  });

  it.each(['light', 'dark'])("passes axe's checks in the %s scheme", async (colorScheme) => {
    const served = await serve([...sectionsOf('carecommunication', 'send', ['3.3.5', '3.3.8']), ...letters('new')]);
    const { dryRun, origin } = served;
    const page = await open();
    await page.emulateMedia({ colorScheme });
    dryRun.attend();
    dryRun.fetchWaiting();
    await served.post(served.nextMessage('json', { text: 'Forkert' }));
    tickStep(dryRun, `${dryRun.shown.case.id}/3.3.5.1`, { result: 'ok', note: 'Set' });
    addScreenshot(dryRun, `${dryRun.shown.case.id}/3.3.5.1`, Buffer.from(tinyFile('image/png'), 'base64'));
    for (const path of ['/?lang=da', '/steps.html']) {
      await page.goto(origin + path);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      expect(violations.map(({ id, nodes }) => `${path} ${id}: ${nodes[0].html}`).join('\n')).toBe('');
    }
  });

  it('runs no script but its own', async () => {
    const { page, complaints } = await visit(await serve(letters('new')));
    await page.addScriptTag({ content: 'document.title = "ran"' }).catch(() => undefined);
    expect(await page.title()).toBe('Dry-run · medcom-testkit');
    await expect.poll(() => complaints).toHaveLength(1);
  });
});
