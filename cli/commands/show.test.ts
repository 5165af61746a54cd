import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { selectRelease } from '../../profiles/loading/load-release.js';
import { file, letter } from '../../suites/carecommunication/scenarios.js';
import { Stage } from '../../suites/messaging/scenario.js';
import { runCli } from '../../test-support/command-line.js';
import { scratchFolder } from '../../test-support/scratch.js';

function folder() {
  const stage = new Stage(selectRelease('carecommunication'), 'json', { patient: { cpr: '2509479989' } });
  const { content } = stage.send(
    letter(stage, { text: 'Såret <b>heler</b>', attachments: [file('image/png', '../Foto')] }),
  );
  return scratchFolder({
    'god.json': content,
    'fejl.json': content.replace('"unknown"', '"ukendt"'),
    'min.html': 'min',
  });
}

it('draws a message, and exits by its verdict', () => {
  const cwd = folder();
  const { code, stdout } = runCli(cwd, ['show', 'god.json', '--lang', 'da']);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^Korrespondancemeddelelse.*250947xxxx.*\| Såret <b>heler<\/b>/s),
  ]);
  expect(runCli(cwd, ['show', 'fejl.json'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Subject.*! error: .*ukendt/s),
  });
});

it("writes a page with the attachments, but not over another's file", () => {
  const cwd = folder();
  expect(
    ['side.html', 'side.html', 'min.html'].map((name) => runCli(cwd, ['show', 'god.json', '--html', name]).code),
  ).toEqual([0, 0, 2]);
  expect(readFileSync(join(cwd, 'side.html'), 'utf8')).toMatch(
    /&lt;b&gt;heler.*<img src="data:image\/png.*download="___Foto.png"/s,
  );
});

it.each([
  ['.', 'holds several files'],
  ['ingen.json', 'no such file'],
])('refuses %s', (path, said) => {
  expect(runCli(folder(), ['show', path])).toMatchObject({ code: 2, stderr: expect.stringContaining(said) });
});

it('is how the HTML report draws a faulty message, whose text no other report has', () => {
  const cwd = folder();
  runCli(cwd, ['validate', 'god.json', 'fejl.json', '--reporter', 'html=r.html', '--reporter', 'json=r.json']);
  const [page, json] = ['r.html', 'r.json'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  expect(page).toMatch(/As it is read.*fejl\.json.*250947xxxx.*Såret &lt;b&gt;heler/s);
  expect([page.includes('2509479989'), json.includes('"views"')]).toEqual([false, false]);
});
