import { expect, it } from 'vitest';
import { describeInBrowser } from '../../../test-support/browser.js';
import { fileCheck, finding, run, runHolding, warning } from '../../../test-support/results.js';
import { renderReport } from '../../render.js';

const source = 'https://medcomfhir.dk/ig/carecommunication/5.0.2/StructureDefinition-a.html';
const excerpt = [{ line: 61, text: `    "priority": "asap", "note": "${'long'.repeat(40)}"`, mark: [4, 22] }];
const result = run([fileCheck('out/a.json', finding({ excerpt }), warning()), fileCheck('out/b.json', warning())], {
  rules: [
    { id: finding().rule, layer: 'profile', severity: 'error', summary: 'Only a referral has one.', fix: '', source },
  ],
  coverage: [
    {
      ig: 'a@1',
      title: 'Kinds',
      items: [
        { name: 'new', count: 2 },
        { name: 'reply', count: 0 },
      ],
    },
  ],
});

describeInBrowser('the HTML report', (open) => {
  async function show(shown) {
    const page = await open();
    const trouble = [];
    page.on('request', (request) => trouble.push(request.url()));
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    await page.setContent(await renderReport(shown, 'html'));
    return { page, trouble };
  }

  it('opens with the verdict and score, marks the source, links the rule, and fetches nothing', async () => {
    const { page, trouble } = await show(result);
    expect(await page.getByRole('heading').first().innerText()).toBe('Not ready');
    expect(await page.getByRole('img').getAttribute('aria-label')).toBe('Score 25 of 100');
    expect(await page.locator('.chips .missing').innerText()).toMatch(/reply\s+not shown/);
    expect(await page.locator('mark').innerText()).toBe('"priority": "asap"');
    expect(await page.getByRole('link', { name: 'Published page' }).getAttribute('href')).toBe(source);
    expect(trouble).toEqual([]);
  });

  it('shows a cause once, and its other checks when asked', async () => {
    const checks = ['a', 'b', 'c'].map((id) => ({ id, status: 'fail', findings: [finding()] }));
    const { page } = await show(run(checks));
    expect(await page.locator('#cause-1 > summary .soft').innerText()).toBe('3 checks');
    expect(await page.locator('.example:visible').count()).toBe(1);
    await page.getByText('2 more checks with this cause').click();
    expect(await page.locator('.others li:visible').allInnerTexts()).toEqual(['b', 'c']);
  });

  it('filters by severity, layer and text, and still prints everything', async () => {
    const { page } = await show(result);
    const form = page.getByRole('search').first();
    const visible = () => page.locator('.rule:visible h3').allInnerTexts();
    await form.getByLabel('error').uncheck();
    expect(await visible()).toEqual(['written/narrative']);
    await form.getByLabel('error').check();
    await form.getByLabel('Layer').selectOption('Profile');
    expect(await visible()).toEqual(['Only a referral has one.']);
    await form.getByRole('searchbox').fill('b.json');
    expect([await visible(), await form.locator('output').innerText()]).toEqual([[], 'Showing 0 of 2']);

    await page.emulateMedia({ media: 'print' });
    await page.evaluate("dispatchEvent(new Event('beforeprint'))");
    expect(await page.locator('.rule .advice:visible').count()).toBe(2);
    expect(await form.isVisible()).toBe(false);
  });

  it.each([result, runHolding('unbroken'.repeat(30))])('fits a narrow screen', async (shown) => {
    const { page } = await show(shown);
    await page.setViewportSize({ width: 360, height: 700 });
    await page.evaluate("for (const details of document.querySelectorAll('details')) details.open = true");
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });

  it.each(['"\'></title></script></pre><img src=x onerror=alert(1)><script>alert(1)</script>', 'javascript:alert(1)'])(
    'shows %s as text',
    async (text) => {
      const { page, trouble } = await show(runHolding(text));
      expect(await page.locator('img, [onerror], a:not([href^="#"])').count()).toBe(0);
      expect(await page.locator('script').count()).toBe(1);
      expect(await page.locator('mark').first().textContent()).toBe(text);
      expect(trouble).toEqual([]);
    },
  );
});
