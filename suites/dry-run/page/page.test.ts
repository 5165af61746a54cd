import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { tinyFile } from '../../../generators/building/files.js';
import { describeInBrowser } from '../../../test-support/browser.js';
import { casesNamed, serve } from '../../../test-support/dry-run.js';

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
    expect((await downloaded(page, link('Download'))).toString('base64')).toBe(tinyFile('application/pdf'));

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

  it('runs no script but its own', async () => {
    const { page, complaints } = await visit(await serve(letters('new')));
    await page.addScriptTag({ content: 'document.title = "ran"' }).catch(() => undefined);
    expect(await page.title()).toBe('Dry-run · medcom-testkit');
    await expect.poll(() => complaints).toHaveLength(1);
  });
});
