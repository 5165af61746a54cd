import { expect, it } from 'vitest';
import { newReferenceSystem } from '../../adapters/reference.js';
import { specimens } from '../../test-support/specimen.js';
import { runSuite } from '../live/run.js';
import { withOlderPatch } from './older-patch.js';
import { openSystem } from './open.js';

function knowingOnly(ig) {
  const reference = newReferenceSystem();
  return { adapter: (request) => (request.ig === ig ? reference(request) : { unsupported: true }) };
}

async function run(role, ig, only) {
  const statuses = [];
  const { notes } = await runSuite(role, knowingOnly(ig), { only, format: 'json' }, ({ status }) =>
    statuses.push(status),
  );
  return { statuses, wasTold: notes.some((note) => note.includes('does not know carecommunication@5.0.4')) };
}

it.each([
  ['producer', 'carecommunication@5.0.2', '/reply/json', 'pass', true],
  ['producer', 'carecommunication@5.0.4', '/reply/json', 'pass', false],
  ['producer', 'carecommunication@4.0.3', '/reply/json', 'fail', false],
  [
    'validator',
    'carecommunication@5.0.2',
    'carecommunication@5.0.4/valid/MedComCareCommunicationMessage/minimal/json',
    'pass',
    true,
  ],
])('a %s that knows only %s: %s is a %s', async (role, ig, only, status, wasTold) => {
  expect(await run(role, ig, [only])).toEqual({ statuses: [status], wasTold });
});

it('does not ask for the earlier patch where its verdict differs', async () => {
  const [{ bundle, header }] = specimens({ actions: ['new'] });
  header.definition = header.definition.split('|')[0];
  const system = withOlderPatch(openSystem(knowingOnly('carecommunication@5.0.2')));
  const request = { op: 'validate', ig: 'carecommunication@5.0.4', format: 'json', content: JSON.stringify(bundle) };
  expect(await system.ask(request)).toEqual({ unsupported: true });
});
