import { describe, expect, it } from 'vitest';
import { hasPackage, publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { builtInRelease, builtInReleases, messageReleases } from '../catalogue/releases.js';
import { loadRelease } from '../loading/load-release.js';
import { diffReleases } from './release.js';

const diff = (from, to) => diffReleases(builtInRelease(from), builtInRelease(to));

function changesAt({ profiles }, profile, element) {
  const { changes } = profiles.find(({ name }) => name === profile);
  return changes
    .filter((change) => change.element === element)
    .map(({ effect, rule, text }) => `${effect} ${rule ?? text}`);
}

describe('diffReleases', () => {
  const upgrade = diff('carecommunication@4.0.3', 'carecommunication@5.0.2');

  it.each(builtInReleases)('finds nothing between $id and itself', (release) => {
    expect(diffReleases(release, release)).toMatchObject({ pins: [], profiles: [], valueSets: [] });
  });

  it.each([
    [
      'MedComCareCommunication',
      'Communication',
      ['changed medcom-careCommunication-7', 'stricter medcom-careCommunication-15'],
    ],
    [
      'MedComCareCommunication',
      'Communication.recipient',
      ['stricter MedComCareCommunication/Communication.recipient/max', 'stricter The narrative must now show it.'],
    ],
    [
      'MedComCareCommunicationMessageHeader',
      'MessageHeader.definition',
      [
        'looser MedComCareCommunicationMessageHeader/MessageHeader.definition/pattern',
        'stricter medcom-carecommunication-definition-url',
      ],
    ],
    ['MedComCorePatient', 'Patient.deceased[x]', ['looser Systems need no longer support it.']],
  ])('says what changes in %s at %s', (profile, element, expected) => {
    expect(changesAt(upgrade, profile, element)).toEqual(expected);
  });

  it('lists the pins and the codes that change', () => {
    expect(upgrade.pins).toContainEqual({ guide: 'messaging', from: '2.2.2', to: '4.0.2' });
    expect(upgrade.valueSets).toEqual(
      expect.arrayContaining([
        expect.objectContaining({
          name: 'medcom-careCommunication-categories',
          added: ['acute-ambulant', 'extended-care-responsibility'],
          removed: [],
        }),
        expect.objectContaining({ name: 'medcom-core-encounter-class', added: [], removed: ['OBSENC'] }),
      ]),
    );
  });

  it('leaves out profiles that the guide does not lead to', () => {
    expect(upgrade.profiles.map(({ name }) => name)).not.toContain('MedComCoreDiagnosticReport');
  });

  it('follows a datatype down to a changed system', () => {
    expect(changesAt(diff('core@3.0.1', 'core@4.0.0'), 'GLNIdentifier', 'Identifier.system')).toEqual([
      'changed GLNIdentifier/Identifier.system/fixed',
    ]);
  });

  it('lists the written rules that start or cease to apply', () => {
    const { written } = diff('carecommunication@2.1.0', 'carecommunication@4.0.3');
    expect(written.added.length).toBeGreaterThan(0);
    expect(diff('carecommunication@4.0.3', 'carecommunication@2.1.0').written).toEqual({
      added: written.removed,
      removed: written.added,
    });
  });

  it('turns around with its arguments', () => {
    const [up, down] = [
      diff('carecommunication@2.1.0', 'carecommunication@4.0.3'),
      diff('carecommunication@4.0.3', 'carecommunication@2.1.0'),
    ];
    const provenance = ({ profiles }) =>
      profiles.find(({ name }) => name === 'MedComCareCommunicationProvenance').change;
    const copies = (one) => changesAt(one, 'MedComCareCommunicationMessageHeader', 'MessageHeader.destination:cc');
    const rule = 'MedComCareCommunicationMessageHeader/MessageHeader.destination:cc/max';
    expect([provenance(up), ...copies(up)]).toEqual(['added', `stricter ${rule}`]);
    expect([provenance(down), ...copies(down)]).toEqual(['removed', `looser ${rule}`]);
  });
});

describePublished('diffReleases on packages', () => {
  const loaded = (id) => loadRelease(publishedPackage(id));

  it.each(messageReleases.filter(hasPackage))(
    'finds no change from $id to its own package, and says what it did not compare',
    (release) => {
      const { pins, profiles, valueSets, written, notes } = diffReleases(release, loaded(release.id));
      expect({ pins, changed: profiles.filter(({ change }) => change !== 'added'), valueSets, written }).toEqual({
        pins: [],
        changed: [],
        valueSets: [],
        written: { added: [], removed: [] },
      });
      expect(notes).toEqual([expect.stringContaining('not compared')]);
    },
  );

  it('sees an expression change under the same description', () => {
    const upgrade = diffReleases(loaded('carecommunication@4.0.3'), loaded('carecommunication@5.0.2'));
    expect(changesAt(upgrade, 'MedComCareCommunication', 'Communication')).toEqual([
      'changed medcom-careCommunication-7',
      'stricter medcom-careCommunication-15',
    ]);
  });
});

it.each([
  ['homecareobservation@1.2.1', 'homecareobservation@1.2.2'],
  ['messaging@4.0.2', 'messaging@4.0.3'],
  ['core@4.0.0', 'core@4.0.1'],
])('finds no rule changed from %s to %s', (from, to) => {
  expect(diffReleases(builtInRelease(from), builtInRelease(to))).toMatchObject({
    profiles: [],
    valueSets: [],
    written: { added: [], removed: [] },
  });
});
