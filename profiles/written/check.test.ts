import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sample } from '../../generators/arbitraries/basics.js';
import { narrate } from '../../generators/building/composer.js';
import { message } from '../../generators/messaging/threads.js';
import type { MessageOptions } from '../../generators/standards.js';
import { builtInRelease, messageReleases } from '../catalogue/releases.js';
import { MessageSet } from '../messaging/across/message-set.js';
import { validateContent } from '../validate.js';

type Edit = (find: (type: string) => any, bundle: any) => unknown;

function findingsAfter(ig: string, options: MessageOptions, edit: Edit) {
  const bundle: any = sample(message(builtInRelease(ig)!, { detail: 'minimal', ...options }), 1);
  const resources = bundle.entry.map(({ resource }: any) => resource);
  const header = resources[0];
  const own = resources.find((resource: any) => resource.target?.[0].reference.endsWith(header.id));
  edit(
    (type) => (type === 'Provenance' ? own : resources.find(({ resourceType }: any) => resourceType === type)),
    bundle,
  );
  return validateContent(JSON.stringify(bundle)).findings;
}

/** Writes the narratives anew after the edit, so that they are not at fault too. */
const retold =
  (edit: Edit): Edit =>
  (find, bundle) => {
    edit(find, bundle);
    narrate(bundle);
  };

const narrative = (body: string) => `<div xmlns="http://www.w3.org/1999/xhtml">${body}</div>`;
const phone = (find: (type: string) => any) =>
  find('Communication').payload[0].extension.find(({ valueContactPoint }: any) => valueContactPoint).valueContactPoint;

describe('the written rules', () => {
  it.each<[string, string, MessageOptions, Edit, string[]]>([
    [
      'a phone number with spaces',
      'carecommunication',
      {},
      retold((find) => (phone(find).value = '+45 38 68 38 68')),
      [],
    ],
    ['an upper-case Bundle id', 'carecommunication', {}, (_, bundle) => (bundle.id = bundle.id.toUpperCase()), []],
    [
      'a Danish narrative without codes, where no obligations demand them',
      'hospitalnotification',
      {},
      (find) => (find('Encounter').text.div = find('Encounter').text.div.replace('in-progress', 'indlagt')),
      [],
    ],
    [
      'a code that is shown by its display',
      'carecommunication',
      { category: 'nursing' },
      (find) => {
        const communication = find('Communication');
        delete communication.category[0].coding[0].display;
        communication.text.div = communication.text.div.replace('nursing', 'Sygepleje');
      },
      [],
    ],
    [
      'a narrative without the name',
      'carecommunication',
      {},
      (find) => {
        Object.assign(find('Practitioner'), { name: [{ family: 'Holm', given: ['Ida'] }] });
        find('Practitioner').text.div = narrative(`${find('Practitioner').id} Ida`);
      },
      ['written/narrative-content: The Practitioner\'s narrative does not show "Holm" (name[0]).'],
    ],
    [
      'an empty narrative, once',
      'carecommunication',
      {},
      (find) => (find('Patient').text = { status: 'empty', div: narrative('Ingen') }),
      ['written/narrative-status: The narrative\'s status is "empty".'],
    ],
    [
      'an author without a given name',
      'carecommunication',
      {},
      (find) => delete find('Practitioner').name[0].given,
      ['written/author-name: This author has no given name.'],
    ],
    [
      'a UUID of the wrong variant',
      'carecommunication',
      {},
      retold((find) => (find('Communication').identifier[0].value = 'urn:uuid:11111111-1111-4111-c111-111111111111')),
      [
        'written/uuid-v4: "urn:uuid:11111111-1111-4111-c111-111111111111" has the variant digit c, where a version 4 UUID has 8, 9, a or b.',
      ],
    ],
    [
      'a cancellation with the role of a correction',
      'hospitalnotification',
      { event: 'admission', action: 'retract' },
      retold((find) => (find('Provenance').entity[0].role = 'revision')),
      [
        'written/provenance-previous: The activity is "cancel-admit-inpatient", so the role is "removal", not "revision".',
      ],
    ],
    [
      'a finished stay of a living patient under the activity of admission',
      'hospitalnotification',
      { event: 'death', action: 'new' },
      retold((find) => delete find('Patient').deceasedBoolean),
      [
        'written/notification-codes: With the activity "admit-inpatient", the status must be "in-progress", but is "finished".',
      ],
    ],
    [
      'a rejection that does not refer to its OperationOutcome',
      'acknowledgement',
      { code: 'fatal-error' },
      (find) => delete find('MessageHeader').response.details,
      ['written/acknowledgement-outcome: The code is "fatal-error", but the response refers to no OperationOutcome.'],
    ],
    [
      'a report without a focus',
      'homecareobservation',
      {},
      (find) => delete find('MessageHeader').focus,
      ['written/report-focus: The header has no focus.'],
    ],
  ])('judge %s', (_, ig, options, edit, expected) => {
    const written = findingsAfter(ig, options, edit).filter(({ layer }) => layer === 'written');
    expect(written.map(({ rule, message: text }) => `${rule}: ${text}`)).toEqual(expected);
  });

  it.each<[string, Edit]>([
    ['a thread identifier that is no UUID', (find) => (find('Communication').identifier[0].value = 'abc')],
    ['a phone number without digits', (find) => (phone(find).value = 'ukendt')],
    ['a CPR number that is too long', (find) => (find('Patient').identifier[0].value = '01015000001')],
    ['a patient without an identifier', (find) => delete find('Patient').identifier],
    ['the only author without a name', (find) => delete find('Practitioner').name],
    ['a narrative that is a string', (find) => (find('Patient').text = 'Patient')],
    ['a Bundle without an id', (_, bundle) => delete bundle.id],
  ])('do not repeat the error for %s', (_, edit) => {
    const findings = findingsAfter('carecommunication', { patientId: 'cpr' }, edit);
    expect(findings.some(({ severity }) => severity === 'error')).toBe(true);
    expect(findings.filter(({ layer }) => layer === 'written')).toEqual([]);
  });

  it('warn of a message that base64 would take past 100 MB', () => {
    const text = JSON.stringify(sample(message(builtInRelease('acknowledgement')!), 1));
    expect(validateContent(text + ' '.repeat(79_000_000)).findings).toMatchObject([
      { rule: 'written/message-size', path: 'Bundle', message: 'In base64, the message is 105.3 MB.' },
    ]);
  });

  it.each(messageReleases)('survive misshapen data in $id', (release) => {
    const misshapen = fc.constantFrom(null, 7, true, '', 'x', [], [null], [[{}]], {}, { reference: 1, value: {} });
    const holders = (value: any): [any, string][] =>
      Object.keys(value).flatMap((key) => [
        [value, key] as [any, string],
        ...(typeof value[key] === 'object' && value[key] ? holders(value[key]) : []),
      ]);
    const originals = [1, 2, 3].map((seed) => JSON.stringify(sample(message(release, { detail: 'full' }), seed)));
    const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), misshapen), { minLength: 1, maxLength: 10 });
    const set = new MessageSet();
    const property = fc.property(fc.constantFrom(...originals), changes, (original, edits) => {
      const bundle = JSON.parse(original);
      const places = holders(bundle.entry);
      for (const [index, value] of edits) places[index % places.length][0][places[index % places.length][1]] = value;
      const { resource, findings } = validateContent(JSON.stringify(bundle), { release });
      set.add('file', resource!, release);
      for (const { message: text } of findings.filter(({ layer }) => layer === 'written')) {
        expect(text).not.toMatch(/undefined|\[object/);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
    expect([...set.findings().keys()]).toEqual(['file']);
  });
});
