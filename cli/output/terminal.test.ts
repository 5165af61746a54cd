import { afterEach, expect, it, vi } from 'vitest';
import { startProgress } from './terminal.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it.each([
  ['long work on a terminal', true, 1000, ['\r\u001b[KChecking ██████░░░░░░░░░░░░░░░░░░ 1/4', '\r\u001b[K']],
  ['work of seconds', true, 14_000, ['\r\u001b[KChecking ██████░░░░░░░░░░░░░░░░░░ 1/4, about 40 s left', '\r\u001b[K']],
  [
    'work of minutes',
    true,
    100_000,
    ['\r\u001b[KChecking ██████░░░░░░░░░░░░░░░░░░ 1/4, about 5 min left', '\r\u001b[K'],
  ],
  ['short work', true, 100, []],
  ['a pipe', false, 1000, []],
])('for %s', (_, isTTY, elapsed, expected) => {
  const written = [];
  vi.stubEnv('TERM', 'xterm');
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY, write: (text) => written.push(text) });
  const now = vi.spyOn(process, 'uptime').mockReturnValue(0);
  const progress = startProgress('Checking');
  now.mockReturnValue(elapsed / 1000);
  progress.update(1, 4);
  progress.stop();
  expect(written).toEqual(expected);
});
