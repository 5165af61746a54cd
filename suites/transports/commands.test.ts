import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { isRunning, scriptCommand } from '../../test-support/node-script.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { withVariables } from './once-a-file.js';
import { openSystem } from './open.js';

const request = { op: 'validate', ig: 'x@1', format: 'json', content: 'æ\u2028\n' } as const;

function open(command: string, options = {}) {
  const system = openSystem({ command }, options);
  onTestFinished(() => system.close());
  return system;
}

const failureOf = (asked: Promise<unknown>) =>
  asked.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe.each([
  ['a long-lived command', ''],
  ['a command run once a file', ' {file}'],
])('%s', (_, suffix) => {
  it.each([
    ['crashes', 'console.error("boom"); process.exit(3)', 'exit code 3', 'boom'],
    ['prints garbage', 'console.log("Listening on 8080")', /not one JSON object|neither FHIR/, 'Listening on 8080'],
    ['writes Latin-1', 'process.stdout.write(Buffer.from("{æ}\\n", "latin1"))', 'not UTF-8', '{'],
    [
      'floods',
      'const go = () => process.stdout.write("x ".repeat(9999), go); go()',
      'passed the limit of 100 kB',
      'x x',
    ],
  ])('gives an error with its last output when it %s', async (_what, source, message, output) => {
    const system = open(scriptCommand(source) + suffix, { maxReplyBytes: 100_000 });
    const error = await failureOf(system.ask({ ...request, op: 'receive' }));
    expect(error.name).toBe('SystemError');
    expect(error.message).toMatch(message);
    expect(error.output).toContain(output);
    expect(error.output.length).toBeLessThanOrEqual(2001);
  });

  it('keeps what a receiver understood', async () => {
    const reply = { content: '{}', understood: { topic: 'x' } };
    const system = open(
      scriptCommand(`console.log(JSON.stringify({ id: '1', ...${JSON.stringify(reply)} }))`) + suffix,
    );
    expect(await system.ask({ ...request, op: 'receive' })).toEqual(reply);
  });

  it('gives an error when it hangs', async () => {
    const system = open(scriptCommand('setInterval(() => {}, 1000)') + suffix, { timeoutSeconds: 0.1 });
    await expect(system.ask(request)).rejects.toThrow('no answer within 0.1 s');
  });

  it('leaves no process behind, even one that ignores signals', async () => {
    const stubborn = 'process.on("SIGTERM", () => {}); setInterval(() => {}, 1000)';
    const source = `${stubborn};
      const { pid } = require('node:child_process').spawn(process.execPath, ['-e', ${JSON.stringify(stubborn)}]);
      console.log(JSON.stringify({ id: '1', content: String(pid) }));
      if (process.argv[2]) process.exit();`;
    const system = open(scriptCommand(source) + suffix);
    const { content } = (await system.ask({ ...request, op: 'receive' })) as any;
    await system.close();
    await vi.waitFor(() => expect(isRunning(Number(content))).toBe(false), 10_000);
  });
});

describe('a long-lived command', () => {
  it('is started once, gets its text whole, and is started again after a crash', async () => {
    const system = open(
      scriptCommand(`onRequest(({ id, content }) => {
        if (!content) process.exit(1);
        console.log(JSON.stringify({ id, valid: true, issues: [content, String(process.pid)] }));
      })`),
    );
    const first: any = await system.ask(request);
    expect(first.issues[0]).toBe(request.content);
    expect(await system.ask(request)).toEqual(first);
    await expect(system.ask({ ...request, content: '' })).rejects.toThrow('exit code 1');
    expect(((await system.ask(request)) as any).issues[1]).not.toBe(first.issues[1]);
  });

  it('may answer in any order', async () => {
    const system = open(
      scriptCommand(`const held = []; onRequest(({ id, content }) => {
        if (held.unshift({ id, content }) === 3) for (const reply of held) console.log(JSON.stringify(reply));
      })`),
    );
    const replies = [{ content: 'a' }, { content: 'b' }, { content: 'c' }];
    expect(await Promise.all(replies.map((one) => system.ask({ ...request, op: 'receive', ...one })))).toEqual(replies);
  });

  it('says so when there is no such command', async () => {
    await expect(open('no-such-adapter').ask(request)).rejects.toThrow(/command not found|exit code 1/);
  });
});

describe('a command run once a file', () => {
  it.each([
    [0, true],
    [1, false],
  ])('takes exit code %i as a verdict', async (code, valid) => {
    expect(await open(`${scriptCommand(`process.exit(${code})`)} {file}`).ask(request)).toEqual({ valid, issues: [] });
  });

  it.skipIf(process.platform === 'win32')('hands over each value as one argument, however it is quoted', async () => {
    const marker = join(scratchFolder(), 'marker');
    const profile = `a b"; touch ${marker}; '$(touch ${marker})`;
    const echo = scriptCommand('console.log(JSON.stringify(process.argv.slice(3)))');
    const { issues }: any = await open(`${echo} {file} {profile} "{profile}" '{profile}'`).ask({ ...request, profile });
    expect(JSON.parse(issues[0])).toEqual([profile, profile, profile]);
    expect(existsSync(marker)).toBe(false);
  });

  it("refers to variables in cmd.exe's way on Windows", () => {
    expect(withVariables('C:\\bin\\check {file} "-ig={ig}"', 'win32')).toBe(
      'C:\\bin\\check "%MEDCOM_FILE%" "-ig=%MEDCOM_IG%"',
    );
  });
});
