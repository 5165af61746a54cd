import { describe, expect, it } from 'vitest';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { sample } from '../arbitraries/basics.js';
import { brokenCase } from '../corpus/arbitrary.js';
import { corpusCases } from '../corpus/corpus.js';
import { generateCases } from '../corpus/generate.js';

const release = builtInRelease('carecommunication@5.0.4');
const family = 'DkCorePatient/Patient.name:official.family/min';
const priority = 'medcom-careCommunication-5';
const cc = 'MedComCareCommunicationMessageHeader/MessageHeader.destination:cc/max';
const category = 'MedComCareCommunication/Communication.category/binding';
const gln = 'MedComMessagingOrganization/Organization.identifier:EAN-ID/min';
const sender = 'MedComMessagingMessageHeader/MessageHeader.sender/bundled';
const activity = 'MedComMessagingProvenance/Provenance.activity/min';

const all = (bundle, type) => bundle.entry.map(({ resource }) => resource).filter((own) => own.resourceType === type);
const letter = (bundle) => all(bundle, 'Communication')[0];
const coding = (bundle) => letter(bundle).category[0].coding[0];

// What to look at in a rule's fixtures, and what each way has there. The usual way has no name.
const table = [
  {
    rule: family,
    look: (bundle) => all(bundle, 'Patient')[0].name.map((name) => [name.use, 'family' in name, 'text' in name]),
    ways: {
      '': [['official', false, false]],
      'other-content': [['official', false, true]],
      'second-of-two': [
        ['usual', true, false],
        ['official', false, false],
      ],
    },
  },
  {
    rule: priority,
    look: (bundle) => `${letter(bundle).priority} ${coding(bundle).code}`,
    ways: {
      '': expect.stringMatching(/^asap (?!regarding-referral)/),
      routine: 'routine nursing',
      'category-other': 'asap other',
      'category-acute': 'asap acute-ambulant',
      'category-results': 'routine examination-results',
      'category-case': 'asap Regarding-Referral',
      'referral-as-text': 'asap nursing',
    },
  },
  {
    rule: cc,
    look: (bundle) => all(bundle, 'MessageHeader')[0].destination.map(({ extension }) => extension[0].valueCoding.code),
    ways: { '': ['primary', 'cc'], 'like-primary': ['primary', 'cc'], 'extra-first': ['cc', 'primary'] },
  },
  {
    // The code system ignores case, so a wrong case is no way.
    rule: category,
    look: (bundle) => `${new URL(coding(bundle).system).host} ${coding(bundle).code}`,
    ways: {
      '': 'journal.test lokal',
      'cut-short': expect.stringMatching(/^medcomfhir.dk /),
      'trailing-text': expect.stringMatching(/^medcomfhir.dk .*-2$/),
      'wrong-system': expect.stringMatching(/^journal.test (?!lokal)/),
      'other-value-set': 'medcomfhir.dk care-communication-message',
    },
  },
  {
    rule: gln,
    look: (bundle) =>
      all(bundle, 'Organization').map(({ identifier }) =>
        identifier.map(({ system }) => system).find((url) => /gs1/i.test(url)),
      ),
    ways: {
      '': [undefined, 'https://www.gs1.org/gln'],
      'other-kind': ['http://www.gs1.org/gln', 'https://www.gs1.org/gln'],
      'trailing-text': ['https://www.gs1.org/gln/', 'https://www.gs1.org/gln'],
      'wrong-case': ['https://www.gs1.org/GLN', 'https://www.gs1.org/gln'],
      'last-place': ['https://www.gs1.org/gln', undefined],
      'middle-place': ['https://www.gs1.org/gln', undefined, 'https://www.gs1.org/gln'],
    },
  },
  {
    rule: activity,
    look: (bundle) => all(bundle, 'Provenance').map((provenance) => 'activity' in provenance),
    ways: { '': [false], 'last-place': [true, false], 'first-place': [false, true] },
  },
  {
    rule: sender,
    look: (bundle) =>
      all(bundle, 'Organization').some(({ id }) => all(bundle, 'MessageHeader')[0].sender.reference.endsWith(id)),
    ways: { '': false, 'other-server': true },
  },
];

const wayOf = ({ id, rule }) => id.slice(`${release.id}/${rule}/`.length).replace(/\/?json$/, '');

describe('the ways to break a rule', () => {
  const cases = [...corpusCases(release, { rules: table.map(({ rule }) => rule), formats: ['json'] })];

  it.each(table)('are these for $rule, each in a message that must be rejected', ({ rule, look, ways }) => {
    const own = cases.filter((made) => made.rule === rule);
    expect(Object.fromEntries(own.map((made) => [wayOf(made), look(JSON.parse(made.content))]))).toEqual(ways);
    expect(own.filter(({ message, valid }) => !message || valid)).toEqual([]);
  });

  it('are all taken by generate', () => {
    const profile = release.definitions.profile(release.message.profile);
    const made = [...generateCases(release, { profile, break: family, count: 3, seed: 1 })];
    expect(new Set(made.map(({ description }) => description)).size).toBe(3);
  });

  it('are all taken by random cases', () => {
    const random = brokenCase(release, { rule: cc, format: 'json', toBeRejected: true });
    const ways = Array.from({ length: 20 }, (_, seed) => wayOf(sample(random, seed)));
    expect(new Set(ways).size).toBe(3);
  });

  it('are only the usual one where there is no message', () => {
    const lone = corpusCases(builtInRelease('core@4.0.1'), { rules: [family], formats: ['json'] });
    expect([...lone].map(({ id }) => id)).toEqual([`core@4.0.1/${family}/json`]);
  });
});
