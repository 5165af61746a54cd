import { objects } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import { glnCheckDigit } from '../../profiles/codes/check-digits.js';
import { systems } from '../../profiles/codes/urls.js';
import { draftBase } from '../../profiles/detection/rules.js';
import { at, type BugReportCase, type Draft, type Edit, rewrite } from './draft.js';
import { everyRelease, reply4, reply5, version2, version4, version5 } from './messages.js';

export function declaredProfiles(): BugReportCase[] {
  const withoutMeta =
    (type: string, index = 0): Edit =>
    ({ all }) =>
      delete all(type)[index]?.meta;
  const versioned =
    (version: string): Edit =>
    ({ bundle }) =>
      rewrite(bundle, ['profile'], (url) => `${url}|${version}`);
  const ownVersioned =
    (version: string): Edit =>
    ({ bundle }) =>
      rewrite(at(bundle, 'meta'), ['profile'], (url) => `${url}|${version}`);
  return [
    version5('the Provenance has no meta', 'medcom-careCommunication-3', withoutMeta('Provenance')),
    reply5('one of two Provenances has no meta', 'medcom-careCommunication-3', withoutMeta('Provenance', 1)),
    version4('the Provenance has no meta', 'medcom-careCommunication-3', withoutMeta('Provenance')),
    reply4('one of two Provenances has no meta', 'valid', withoutMeta('Provenance', 1)),
    version2('the Provenance has no meta', 'valid', withoutMeta('Provenance')),
    version5('the header has no meta', 'medcom-careCommunication-1', withoutMeta('MessageHeader')),
    version4('the header has no meta', 'valid', withoutMeta('MessageHeader')),
    ...['Communication', 'Patient', 'Organization'].map((type) =>
      version5(`the ${type} has no meta`, 'valid', withoutMeta(type)),
    ),
    ...['5.0.2', '5.0.1', '5.0'].map((version) =>
      version5(`|${version} after every URL in meta.profile`, 'valid', versioned(version)),
    ),
    version4('|4.0.3 after every URL in meta.profile', 'medcom-careCommunication-3', versioned('4.0.3')),
    ...everyRelease.map(({ on, version }) =>
      on("its own version after the Bundle's profile", 'valid', ownVersioned(version)),
    ),
  ];
}

export function patientNumbers(): BugReportCase[] {
  const numbers = [
    ['2509471EB1', systems.xEcpr, 'valid'],
    ['0101207AA0', systems.xEcpr, 'valid'],
    ['2509470000', systems.xEcpr, 'x-ecpr'],
    ['2509470EB1', systems.xEcpr, 'x-ecpr'],
    ['2509471eb1', systems.xEcpr, 'x-ecpr'],
    ['3109471EB1', systems.xEcpr, 'x-ecpr'],
    ['2509475EB1', systems.dEcpr, 'valid'],
    ['2509470EB1', `${systems.dEcpr}.187`, 'valid'],
    ['2509470000', systems.dEcpr, 'd-ecpr'],
    ['2509471EB1', systems.dEcpr, 'd-ecpr'],
    ['2509471EB1', systems.cpr, 'cpr'],
  ] as const;
  return [version5, version4].flatMap((on) =>
    numbers.map(([value, system, verdict]) =>
      on(
        `the patient's number is ${value} under ${system}`,
        verdict,
        ({ first }) => (first('Patient').identifier = [{ system, value }]),
      ),
    ),
  );
}

export function identifiers(): BugReportCase[] {
  const uuid = '0f8cde6a-d369-4d94-a2ce-c2cc45fd75fb';
  const values = {
    abc: 'medcom-uuidv4',
    [uuid]: 'medcom-uuidv4',
    [`urn:uuid:${uuid.toUpperCase()}`]: 'medcom-uuidv4',
    [`urn:uuid:${uuid}XYZ`]: 'valid',
    [`urn:uuid:${uuid.replace('-4d94', '-1d94')}`]: 'valid',
  };
  const ofSegment = (content: 'contentString' | 'contentAttachment') => (draft: Draft) =>
    at(draft.segmentExtension(draft.segment(content), 'identifier'), 'valueIdentifier');
  const places = [
    [version4, "a text segment's", ofSegment('contentString')],
    [version5, "a text segment's", ofSegment('contentString')],
    [version2, "an attachment's", ofSegment('contentAttachment')],
    [version5, "the thread's", ({ first }: Draft) => at(first('Communication'), 'identifier')],
  ] as const;
  return places.flatMap(([on, whose, find]) =>
    Object.entries(values).map(([value, verdict]) =>
      on(`${whose} identifier is ${value}`, verdict, (draft) => (find(draft).value = value)),
    ),
  );
}

export function locationNumbers(): BugReportCase[] {
  const changed =
    (changes: FhirObject): Edit =>
    ({ all }) =>
      Object.assign(
        objects(all('Organization'), 'identifier').find(({ system }) => system === systems.gln) ?? {},
        changes,
      );
  const starts = [...'0123456789'].map((digit) => `95200000000${digit}`);
  const missingGln = 'MedComMessagingOrganization/Organization.identifier:EAN-ID/min';
  return [
    ...everyRelease.map(({ on }) =>
      on('the GLN system has http://', missingGln, changed({ system: systems.glnSince350 })),
    ),
    ...starts.map((start) =>
      version5(
        `a GLN has the check digit ${glnCheckDigit(start)}`,
        'valid',
        changed({ value: start + glnCheckDigit(start) }),
      ),
    ),
    version2('a GLN has the check digit 0', 'valid', changed({ value: '9520000000080' })),
    version5('a GLN has 0 where another check digit is right', 'gln-modulus-10', changed({ value: '9520000000010' })),
  ];
}

export function draftUrls(): BugReportCase[] {
  const inDraft =
    (...names: string[]): Edit =>
    ({ bundle }) =>
      rewrite(bundle, names, (url) => url.replace(/^http:\/\/medcomfhir\.dk\/ig\/\w+\//, draftBase));
  return [
    ...everyRelease.map(({ on }) =>
      on('every canonical is that of the 2022 drafts', 'release/draft-urls', inDraft('profile', 'system', 'url')),
    ),
    ...['profile', 'system', 'url'].map((name) =>
      version5(`every ${name} is that of the 2022 drafts`, 'release/draft-urls', inDraft(name)),
    ),
  ];
}
