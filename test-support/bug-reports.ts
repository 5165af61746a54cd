import { firstObject, objects } from '../fhir/select.js';
import { Decimal, type FhirObject } from '../fhir/value.js';
import { glnCheckDigit } from '../profiles/codes/check-digits.js';
import { systems } from '../profiles/codes/urls.js';
import { draftBase } from '../profiles/detection/rules.js';
import { messageReleases } from '../profiles/releases.js';
import { type BugReportCase, casesOn, type Draft, type Edit, rewrite } from './bug-report.js';

const withAttachment = { action: 'new' as const, attachments: ['application/pdf'] };
const version5 = casesOn('carecommunication@5.0.2', withAttachment);
const version4 = casesOn('carecommunication@4.0.3', withAttachment);
const version2 = casesOn('carecommunication@2.1.0', withAttachment);
const reply5 = casesOn('carecommunication@5.0.2', { actions: ['new', 'reply'] });
const reply4 = casesOn('carecommunication@4.0.3', { actions: ['new', 'reply'] });
const homeCare = casesOn('homecareobservation@1.2.1', { action: 'new' });
const everyRelease = messageReleases.map(({ id, version }) => ({ version, on: casesOn(id) }));

const at = (start: FhirObject | FhirObject[], ...path: string[]): FhirObject =>
  firstObject(start, ...path) as FhirObject;

function declaredProfiles(): BugReportCase[] {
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

function patientNumbers(): BugReportCase[] {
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

function identifiers(): BugReportCase[] {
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

function locationNumbers(): BugReportCase[] {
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

function codings(): BugReportCase[] {
  const useDisplay =
    (display: string): Edit =>
    ({ first }) =>
      (at(first('MessageHeader'), 'destination', 'extension', 'valueCoding').display = display);
  const coding = [{ system: systems.authorisedRole, code: 'laege' }];
  const roles =
    (role: FhirObject): Edit =>
    ({ all }) =>
      all('PractitionerRole').forEach((each) => (each.code = [role]));
  const authorRole = 'medcom-careCommunication-7';
  return [
    ...everyRelease.map(({ on }) =>
      on("the destination's use coding has a display", 'valid', useDisplay('Primary destination')),
    ),
    version5("the destination's use coding has a wrong display", 'fhir/display', useDisplay('Primary')),
    version5("the author's role has a code and a text", authorRole, roles({ coding, text: 'Læge' })),
    version4("the author's role has a code and a text", 'valid', roles({ coding, text: 'Læge' })),
    version2("the author's role has a code and a text", 'valid', roles({ coding, text: 'Læge' })),
    version5("the author's role has only a text", 'valid', roles({ text: 'Læge' })),
    version4("the author's role has only a text", authorRole, roles({ text: 'Læge' })),
  ];
}

function references(): BugReportCase[] {
  const fullUrls =
    (make: (type: string, id: string) => string): Edit =>
    ({ bundle }) =>
      rewrite(bundle, ['fullUrl'], (url) => make(...(url.split('/').slice(-2) as [string, string])));
  return messageReleases.flatMap(({ id, published = '' }) => {
    const relative = casesOn(id);
    return [
      casesOn(id, { references: 'uuid' })('every fullUrl and reference is a urn:uuid:', 'valid', () => undefined),
      relative(
        'fullUrls are urn:uuid: while references stay Type/id',
        'MedComMessagingMessageHeader/MessageHeader.destination:primary.receiver/bundled',
        fullUrls((_, own) => `urn:uuid:${own}`),
      ),
      // A release from before 2024 has relative fullUrls in its own examples, so there they only get a warning.
      ...(published < '2024'
        ? []
        : [
            relative(
              'fullUrls are relative',
              'fhir/full-url-relative',
              fullUrls((type, own) => `${type}/${own}`),
            ),
          ]),
    ];
  });
}

function times(): BugReportCase[] {
  const places: Record<string, [type: string, set: (draft: Draft, time: string) => unknown]> = {
    "the Bundle's timestamp": ['instant', ({ bundle }, time) => (bundle.timestamp = time)],
    "the Provenance's recorded": ['instant', ({ first }, time) => (first('Provenance').recorded = time)],
    "the Provenance's occurredDateTime": [
      'date-time',
      ({ first }, time) => (first('Provenance').occurredDateTime = time),
    ],
    "a segment's time": [
      'date-time',
      (draft, time) => (draft.segmentExtension(draft.segment('contentString'), 'date').valueDateTime = time),
    ],
  };
  return Object.entries(places).flatMap(([place, [type, set]]) => [
    version5(`${place} has no zone`, `fhir/${type}`, (draft) => set(draft, '2025-03-01T10:15:30')),
    version5(`${place} has no seconds`, `fhir/${type}`, (draft) => set(draft, '2025-03-01T10:15+01:00')),
    version5(`${place} has seven fraction digits`, 'valid', (draft) => set(draft, '2025-03-01T10:15:30.1234567+01:00')),
  ]);
}

function segments(): BugReportCase[] {
  const withoutAuthor =
    (content: 'contentString' | 'contentAttachment'): Edit =>
    (draft) => {
      const segment = draft.segment(content);
      const author = draft.segmentExtension(segment, 'author');
      segment.extension = objects(segment.extension).filter((extension) => extension !== author);
    };
  const data =
    (text: () => string): Edit =>
    ({ segment }) =>
      Object.assign(at(segment('contentAttachment'), 'contentAttachment'), {
        data: text(),
        size: undefined,
        hash: undefined,
      });
  const authorRequired = 'MedComCareCommunication/Communication.payload:string.extension:author/min';
  return [
    version5(
      'an attachment is 8 MB of base64 with / in it',
      'valid',
      data(() => 'ab/+'.repeat(2 ** 21)),
    ),
    version5(
      'an attachment is 8 MB of base64 with a fault at its end',
      'fhir/base64',
      data(() => `${'ab/+'.repeat(2 ** 21)}ab_-`),
    ),
    ...[version5, version4, version2].flatMap((on) => [
      on('an attachment segment has no author', 'valid', withoutAuthor('contentAttachment')),
      on('a text segment has no author', authorRequired, withoutAuthor('contentString')),
    ]),
  ];
}

function quantities(): BugReportCase[] {
  const measured =
    (digits: string): Edit =>
    ({ all }) =>
      (at(all('Observation'), 'valueQuantity').value = new Decimal(digits));
  return ['37.0', '37.00', '0.10', '100.00000000'].map((digits) =>
    homeCare(`the quantity is ${digits}`, 'valid', measured(digits)),
  );
}

function draftUrls(): BugReportCase[] {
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

/** What vendors have reported in public as surprising, each with the other cases of its kind. */
export const bugReportCases: BugReportCase[] = [
  declaredProfiles,
  patientNumbers,
  identifiers,
  locationNumbers,
  codings,
  references,
  times,
  segments,
  quantities,
  draftUrls,
].flatMap((kind) => kind());
