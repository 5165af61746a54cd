import { baseProfilePrefix } from '../../fhir/canonical.js';
import { objects } from '../../fhir/select.js';
import { Decimal, type FhirObject } from '../../fhir/value.js';
import { messageReleases } from '../../profiles/catalogue/releases.js';
import { systems } from '../../profiles/codes/urls.js';
import { at, type BugReportCase, casesOn, type Draft, type Edit, rewrite } from './draft.js';
import { everyRelease, homeCare, version2, version4, version5 } from './messages.js';

export function codings(): BugReportCase[] {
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

export function references(): BugReportCase[] {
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

export function strayNames(): BugReportCase[] {
  const on = casesOn('homecareobservation@1.2.1', { references: 'uuid', action: 'new' });
  const target =
    (named: string, actual: string): Edit =>
    ({ first }) => {
      at(first('Provenance'), 'target').reference = `${named}/${String(first(actual).id)}`;
    };
  const unresolved = 'fhir/unresolved-reference';
  return [
    on(
      "under a URN, Type/id has the header's id and another type",
      unresolved,
      target('Organization', 'MessageHeader'),
    ),
    on(
      "under a URN, Type/id has the header's type and the patient's id",
      unresolved,
      target('MessageHeader', 'Patient'),
    ),
    on("an extension of HL7's has a fragment in its url", 'fhir/unknown-extension', ({ first }) => {
      first('Patient').extension = [{ url: `${baseProfilePrefix}data-absent-reason#a`, valueCode: 'unknown' }];
    }),
  ];
}

export function referencesOutsideEntries(): BugReportCase[] {
  const places: Record<string, (draft: Draft) => FhirObject> = {
    "the Bundle's meta": ({ bundle }) => at(bundle, 'meta'),
    'an entry, beside its resource,': ({ bundle }) => at(bundle, 'entry'),
  };
  const bundled = 'MedComCorePractitionerExtension/Extension.value[x]/bundled';
  return Object.entries(places).flatMap(([place, holderIn]) => {
    const author =
      (change: (fullUrl: string) => string): Edit =>
      (draft) => {
        const entry = objects(draft.bundle, 'entry').find(
          ({ resource }) => resource === draft.first('PractitionerRole'),
        );
        const { url } = draft.segmentExtension(draft.segment('contentString'), 'author');
        holderIn(draft).extension = [{ url, valueReference: { reference: change(String(entry?.fullUrl)) } }];
      };
    return [
      version4(`${place} refers to a bundled author`, 'valid', author(String)),
      version4(
        `${place} refers to an author that is not bundled`,
        bundled,
        author((url) => `${url}0`),
      ),
      version4(
        `${place} refers to an author by Type/id`,
        bundled,
        author((url) => url.split('/').slice(-2).join('/')),
      ),
    ];
  });
}

export function times(): BugReportCase[] {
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

export function segments(): BugReportCase[] {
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

export function quantities(): BugReportCase[] {
  const measured =
    (digits: string): Edit =>
    ({ all }) =>
      (at(all('Observation'), 'valueQuantity').value = new Decimal(digits));
  return ['37.0', '37.00', '0.10', '100.00000000'].map((digits) =>
    homeCare(`the quantity is ${digits}`, 'valid', measured(digits)),
  );
}
