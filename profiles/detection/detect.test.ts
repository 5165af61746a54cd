import { describe, expect, it } from 'vitest';
import { answerEvent } from '../acknowledgement/codes.js';
import { communicationExtensionUrls, letterEvent, letterUrls } from '../carecommunication/codes.js';
import { profileUrl, systems } from '../codes/urls.js';
import { reportEvent, reportUrls } from '../homecareobservation/codes.js';
import { stayEvent } from '../hospitalnotification/codes.js';
import { detectRelease } from './detect.js';

const { definition4: carecommunication4, definition5: carecommunication5 } = letterUrls;
const { definition: homecareobservation } = reportUrls;
const messageProfile = profileUrl('carecommunication', 'medcom-careCommunication-message');
const patientProfile = profileUrl('core', 'medcom-core-patient');
const declaring = (...profile) => ({ meta: { profile } });
const versioned = (canonical, version) => `${canonical.split('|')[0]}|${version}`;

function bundle(code, header = {}, resources = [], root = {}) {
  const first = { resourceType: 'MessageHeader', eventCoding: { system: systems.event, code }, ...header };
  return {
    resourceType: 'Bundle',
    type: 'message',
    entry: [first, ...resources].map((resource) => ({ resource })),
    ...root,
  };
}

function communication(version) {
  const payload = [{ extension: [{ url: communicationExtensionUrls(version).date }] }];
  return { resourceType: 'Communication', payload, ...(version >= '4' && { identifier: [{}] }) };
}

/** A CareCommunication with the shape of one version, and any definition. */
function letter(version, definition, root, code = letterEvent) {
  const provenance = { resourceType: 'Provenance', entity: [{ role: version >= '4' ? 'source' : 'revision' }] };
  return bundle(code, { definition }, [communication(version), provenance], root);
}

describe('detectRelease', () => {
  it.each([
    ['5.x', letter('5.0.2', carecommunication5), 'carecommunication@5.0.4', 'ends in "|5.0"'],
    ['4.x', letter('4.0.3', carecommunication4), 'carecommunication@4.0.3', 'ends in "|4.0.0"'],
    ['2.1.0', letter('2.1.0'), 'carecommunication@2.1.0', "version 2's own extensions"],
    ['5.x without its definition', letter('5.0.2'), 'carecommunication@5.0.4', "Core's extensions"],
    [
      'the same, declaring 4.0.1',
      letter('4.0.3', undefined, declaring(`${messageProfile}|4.0.1`)),
      'carecommunication@4.0.3',
      'stands in for 4.0.1',
    ],
    [
      'a patch version',
      letter('5.0.2', carecommunication5, declaring(`${messageProfile}|5.0.1`)),
      'carecommunication@5.0.2',
      'The built-in patch release 5.0.2 stands in for 5.0.1.',
    ],
    [
      'a definition against meta.profile',
      letter('5.0.2', carecommunication5, declaring(`${messageProfile}|4.0.3`)),
      'carecommunication@5.0.4',
      '"|5.0"',
    ],
    [
      "5's URL with version 4.0",
      letter('5.0.2', versioned(carecommunication5, '4.0')),
      'carecommunication@5.0.4',
      'the URL of version 5',
    ],
    [
      "4's URL without a version",
      letter('4.0.3', carecommunication4.split('|')[0]),
      'carecommunication@4.0.3',
      'the URL of version 4',
    ],
    ['a definition that is nonsense', letter('5.0.2', 'urn:x'), 'carecommunication@5.0.4', "Core's extensions"],
    ['2.1.0 with a definition of its own', letter('2.1.0', 'urn:x'), 'carecommunication@2.1.0', 'own extensions'],
    [
      'a misspelt event',
      letter('5.0.2', carecommunication5, {}, 'carecommunication'),
      'carecommunication@5.0.4',
      'Communication',
    ],
    [
      "another standard's event",
      letter('5.0.2', carecommunication5, declaring(messageProfile), stayEvent),
      'carecommunication@5.0.4',
      'declares its profile',
    ],
    [
      'a wrong Bundle type',
      letter('5.0.2', carecommunication5, { type: 'document' }),
      'carecommunication@5.0.4',
      'The event is',
    ],
    ['an Acknowledgement', bundle(answerEvent), 'acknowledgement@2.0.3', 'The event is "acknowledgement-message".'],
    [
      "an event against the Bundle's profile",
      bundle(answerEvent, {}, [], declaring(messageProfile)),
      'acknowledgement@2.0.3',
      'The event is',
    ],
    ['a HospitalNotification', bundle(stayEvent), 'hospitalnotification@3.0.2', 'The event is'],
    [
      'a HomeCareObservation',
      bundle(reportEvent, { definition: homecareobservation }),
      'homecareobservation@1.2.2',
      'The event is',
    ],
    ['an empty message', bundle('empty-message'), 'messaging@4.0.3', 'the newest is used'],
    [
      'a lone resource',
      { resourceType: 'Patient', ...declaring('urn:other', patientProfile) },
      'core@4.0.1',
      'declares MedComCorePatient',
    ],
    [
      'a lone resource with a version',
      { resourceType: 'Patient', ...declaring(`${patientProfile}|2.4.0`) },
      'core@2.4.0',
      'names version 2.4.0',
    ],
    [
      'one of a version that only a standard pins',
      { resourceType: 'Patient', ...declaring(`${patientProfile}|2.1.0`) },
      'carecommunication@2.1.0',
      '2.1.0',
    ],
    [
      'a lone Communication of 2.1.0',
      {
        ...communication('2.1.0'),
        ...declaring(profileUrl('carecommunication', 'medcom-careCommunication-communication')),
      },
      'carecommunication@2.1.0',
      'own extensions',
    ],
    [
      'a collection',
      {
        resourceType: 'Bundle',
        type: 'collection',
        entry: [{ resource: { resourceType: 'Patient', ...declaring(patientProfile) } }],
      },
      'core@4.0.1',
      'The Patient declares',
    ],
  ])('chooses for %s', (_, resource, id, evidence) => {
    const { release, reason, findings } = detectRelease(resource);
    expect({ id: release?.id, reason, findings }).toEqual({
      id,
      reason: expect.stringContaining(evidence),
      findings: undefined,
    });
  });

  it.each([
    [
      'a minor version in meta.profile',
      letter('5.0.2', carecommunication5, declaring(`${messageProfile}|5.1.0`)),
      'carecommunication 5.1.0',
      'Bundle.meta.profile',
    ],
    [
      'an older major version',
      letter('3.0.0', undefined, declaring(`${messageProfile}|3.0.0`)),
      'carecommunication 3.0.0',
      'Bundle.meta.profile',
    ],
    ['the shape of 3.0.0', letter('3.0.0'), 'looks like carecommunication 3.0.0', 'Bundle'],
    [
      'a minor version in the definition',
      letter('5.0.2', versioned(carecommunication5, '5.1')),
      'carecommunication 5.1',
      'Bundle.entry[0].resource.definition',
    ],
    [
      'a major version in the definition',
      letter('5.0.2', versioned(carecommunication5, '6.0')),
      'carecommunication 6.0',
      'Bundle.entry[0].resource.definition',
    ],
    [
      'a later HomeCareObservation',
      bundle(reportEvent, { definition: versioned(homecareobservation, '2.0') }),
      'homecareobservation 2.0',
      'Bundle.entry[0].resource.definition',
    ],
    [
      "a lone resource's version",
      { resourceType: 'Patient', ...declaring(`${patientProfile}|9.0.0`) },
      'core 9.0.0',
      'Patient.meta.profile',
    ],
  ])('names %s, and does not guess', (_, resource, named, path) => {
    expect(detectRelease(resource)).toEqual({
      reason: expect.stringContaining(`${named}, which is not built in`),
      findings: [expect.objectContaining({ rule: 'release/unknown-version', severity: 'error', path })],
    });
  });

  it('names an event of no known standard', () => {
    expect(detectRelease(bundle('lab-order')).findings).toEqual([
      expect.objectContaining({ rule: 'release/unknown-standard', message: expect.stringContaining('"lab-order"') }),
    ]);
  });

  it('finds no fault in a resource that is simply not MedCom', () => {
    expect(detectRelease({ resourceType: 'Patient' })).toEqual({
      reason: expect.stringContaining('declares no profile'),
    });
  });

  it.each([
    null,
    7,
    'x',
    {},
    [null],
    [{ resource: [] }],
    [{ resource: { resourceType: 'MessageHeader', meta: 1, eventCoding: [], definition: {} } }],
  ])('survives %j as entries and meta', (misshapen) => {
    expect(
      detectRelease({ resourceType: 'Bundle', type: 'message', entry: misshapen, meta: misshapen }).findings,
    ).toHaveLength(1);
  });
});
