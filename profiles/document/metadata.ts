import {
  boundTo,
  bundled,
  called,
  contained,
  extensionTable,
  type Fact,
  fixed,
  follows,
  inNarrative,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  refersTo,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { dkCoreOrganization } from '../dk-core/organization.js';
import { dkCorePractitioner, dkCorePractitionerRole } from '../dk-core/people.js';
import { copyUrl, documentSystems, xdsUrl } from './codes.js';
import { holdsUuid, timeWithZone, uuidPrefix, uuidUrn } from './invariants.js';
import { authors, documentOrganization, documentPatient, documentPractitioner, firstAuthors } from './parties.js';
import { inSecond, partRows } from './rows.js';

// A DocumentReference is never exchanged. A vendor maps XDS metadata to one, to have it validated.

export const homeCommunityExtension: ProfileTable = extensionTable({
  guide: 'document',
  id: 'medcom-document-homecommunityid-extension',
  name: 'MedComDocumentHomeCommunityID',
  rows: () => ({
    'value[x]': ['1..', ofType('Coding'), called('the home community')],
    'value[x]:valueCoding': [mustSupport],
    ...partRows('value[x]:valueCoding', 'the home community', 'system code', '1..', mustSupport),
  }),
});

export const versionExtension: ProfileTable = extensionTable({
  guide: 'document',
  id: 'medcom-document-version-id-extension',
  name: 'MedComDocumentVersionID',
  rows: () => ({
    'value[x]': ['1..', ofType('string'), called("the metadata's version")],
    'value[x]:valueString': [mustSupport, inSecond(inNarrative)],
  }),
});

/** The rows of both generations, with the XDS attributes' names as labels. */
function sharedRows(...shown: Fact[]): Rows {
  const required: Fact[] = ['1..', mustSupport];
  return {
    masterIdentifier: [...required, called('the uniqueId')],
    'masterIdentifier.value': [...required, called('the value of the uniqueId')],
    status: [mustSupport, ...shown, called('the availabilityStatus')],
    ...partRows('type.coding', 'the typeCode', 'system code', ...required, ...shown),
    ...partRows('category.coding', 'the classCode', 'system code', ...required, ...shown),
    subject: [...required, contained(documentPatient), ...shown, called('the patientId')],
    'content.attachment.size': [mustSupport, ...shown],
    'content.attachment.hash': [mustSupport],
    'content.attachment.title': [...required, ...shown, called("the metadata's title")],
    context: [...required, called("the metadata's context")],
    ...partRows('context.event.coding', 'an event code', 'system code', ...required, ...shown),
    'context.period': [mustSupport],
    'context.period.end': [mustSupport, ...shown],
    'context.related': [mustSupport, ...shown],
  };
}

export const documentReference: ProfileTable = {
  guide: 'document',
  id: 'medcom-documentreference',
  name: 'MedComDocumentReference',
  type: 'DocumentReference',
  versions: ['..1.0.1'],
  rows: () => {
    const required: Fact[] = ['1..', mustSupport];
    const bound = (name: string, strength?: 'extensible'): Fact =>
      boundTo(xdsUrl('ValueSet', `ihe-core-${name}`), strength);
    const setting = (id: string, what: string, list: string): Rows => ({
      [id]: [...required, called(what)],
      [`${id}.coding.system`]: [...required, bound(list, 'extensible'), called(`the system of ${what}`)],
      ...partRows(`${id}.coding`, what, 'code', ...required),
    });
    return {
      ...sharedRows(),
      extension: ['2..', called("the metadata's extension")],
      'extension:homeCommunityid': [
        '1..1',
        follows(homeCommunityExtension),
        mustSupport,
        called('the homeCommunityId'),
      ],
      'extension:versionid': ['1..1', follows(versionExtension), mustSupport, called("the metadata's version")],
      identifier: ['1..1', holdsUuid(), mustSupport, called('the entryUUID')],
      'identifier.value': [...required, called('the value of the entryUUID')],
      type: [...required, called('the typeCode')],
      category: ['1..1', mustSupport, bound('classcode', 'extensible'), called('the classCode')],
      author: [
        '1..2',
        slicedBy('type', '$this.resolve()', { rules: 'closed' }),
        contained(...firstAuthors),
        mustSupport,
        called("the metadata's author"),
      ],
      'author:institution': ['1..1', contained(documentOrganization), mustSupport, called('the authorInstitution')],
      'author:person': ['0..1', contained(documentPractitioner), mustSupport, called('the authorPerson')],
      authenticator: [contained(documentPractitioner), mustSupport, called('the legalAuthenticator')],
      securityLabel: [...required, called('the confidentialityCode')],
      content: [mustSupport],
      'content.attachment.contentType': [...required, bound('mimetype'), called('the mimeType')],
      'content.attachment.language': [...required, bound('languagecode', 'extensible'), called('the languageCode')],
      'content.attachment.url': [mustSupport],
      'content.attachment.creation': [...required, called('the creationTime')],
      'content.format': [...required, called('the formatCode')],
      'context.event': ['..1', mustSupport, called('the eventCodeList')],
      'context.period.start': [mustSupport],
      ...setting('context.facilityType', 'the healthcareFacilityTypeCode', 'HealthcareFacilityTypeCode'),
      ...setting('context.practiceSetting', 'the practiceSettingCode', 'PracticeSettingCode'),
      'context.sourcePatientInfo': [...required, called('the sourcePatientInfo')],
    };
  },
};

export const versionExtensionUrl = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-DocumentReference.version';

/** Its parents are DK Core's and IHE MHD's, which are not built in, so it states their facts too. */
export const containedDocumentReference: ProfileTable = {
  guide: 'document',
  id: 'medcom-contained-documentreference',
  name: 'MedComContainedDocumentReference',
  type: 'DocumentReference',
  versions: ['2.0.0..'],
  rows: () => {
    const required: Fact[] = ['1..', mustSupport];
    const shown: Fact[] = [...required, inNarrative];
    const bound = (name: string, strength?: 'extensible'): Fact =>
      boundTo(copyUrl('ValueSet', `ihe-core-${name}`), strength);
    const identifier = (name: string): Fact => ({
      types: [
        { code: 'Identifier', profiles: [`https://profiles.ihe.net/ITI/MHD/StructureDefinition/IHE.MHD.${name}`] },
      ],
    });
    const concept = (id: string, what: string, parts: string, ...facts: Fact[]): Rows => ({
      [id]: [...required, ...facts, called(what)],
      [`${id}.coding`]: ['1..1', mustSupport, called(`the coding of ${what}`)],
      ...partRows(`${id}.coding`, what, parts, ...shown),
    });
    const [whole, community] = ['system code display', 'extension:homeCommunityid'];
    return {
      ...sharedRows(inNarrative),
      id: [...shown, called("the DocumentReference's id")],
      text: [...required, called("the DocumentReference's narrative")],
      'text.status': [mustSupport],
      'text.div': [mustSupport],
      extension: [...required, called("the metadata's extension")],
      'extension:versionid': [
        '1..1',
        follows(versionExtensionUrl),
        mustSupport,
        inNarrative,
        called("the metadata's version"),
      ],
      [community]: ['0..1', follows(homeCommunityExtension), mustSupport, called('the homeCommunityId')],
      [`${community}.url`]: [mustSupport],
      [`${community}.value[x]`]: [
        ofType('Coding'),
        bound('homeCommunityId', 'extensible'),
        called('the home community'),
      ],
      [`${community}.value[x].system`]: [inNarrative],
      [`${community}.value[x].code`]: [inNarrative],
      modifierExtension: ['..0', called('a modifier extension on the metadata')],
      masterIdentifier: [...required, identifier('UniqueIdIdentifier'), called('the uniqueId')],
      'masterIdentifier.use': ['1..', pattern('usual'), called('the use of the uniqueId')],
      'masterIdentifier.system': [...required, called('the system of the uniqueId')],
      identifier: [...required, slicedBy('value', 'use'), called("the metadata's identifier")],
      'identifier:entryUUID': ['1..1', identifier('EntryUUID.Identifier'), mustSupport, called('the entryUUID')],
      'identifier:entryUUID.use': ['1..', pattern('official'), called('the use of the entryUUID')],
      'identifier:entryUUID.system': [...shown, fixed(documentSystems.uri), called('the system of the entryUUID')],
      'identifier:entryUUID.value': [...shown, uuidPrefix(), uuidUrn(), called('the value of the entryUUID')],
      status: [
        boundTo('https://profiles.ihe.net/ITI/MHD/ValueSet/DocumentReferenceStats'),
        mustSupport,
        inNarrative,
        called('the availabilityStatus'),
      ],
      docStatus: ['..0', called("the document's status in the metadata")],
      ...concept('type', 'the typeCode', whole, bound('typecode')),
      category: ['1..1', mustSupport, bound('classcode', 'extensible'), called('the classCode')],
      ...partRows('category.coding', 'the classCode', 'display', ...shown),
      date: [mustSupport],
      author: [
        '1..2',
        slicedBy('profile', '$this.resolve()'),
        bundled(...authors),
        mustSupport,
        inNarrative,
        called("the metadata's author"),
      ],
      'author:institution': [
        '1..1',
        refersTo(documentOrganization),
        mustSupport,
        inNarrative,
        called('the authorInstitution'),
      ],
      authenticator: [
        contained(dkCorePractitioner, dkCorePractitionerRole, dkCoreOrganization),
        mustSupport,
        inNarrative,
        called('the legalAuthenticator'),
      ],
      relatesTo: [mustSupport],
      ...concept('securityLabel', 'the confidentialityCode', 'system code', '..1'),
      content: ['..1', mustSupport, called("the metadata's content")],
      'content.attachment': [mustSupport],
      'content.attachment.contentType': [...shown, bound('mimetype'), called('the mimeType')],
      'content.attachment.language': [...shown, bound('languagecode', 'extensible'), called('the languageCode')],
      'content.attachment.data': ['..0', called('the document itself in its metadata')],
      'content.attachment.url': [...shown, called("the document's URI")],
      'content.attachment.creation': [...shown, timeWithZone(), called('the creationTime')],
      'content.format': [...required, bound('formatcode'), called('the formatCode')],
      ...partRows('content.format', 'the formatCode', whole, ...shown),
      'context.event': [mustSupport],
      'context.period.start': [...shown, called('the serviceStartTime')],
      ...concept('context.facilityType', 'the healthcareFacilityTypeCode', whole, bound('HealthcareFacilityTypeCode')),
      ...concept('context.practiceSetting', 'the practiceSettingCode', whole, bound('PracticeSettingCode')),
      'context.sourcePatientInfo': [...required, refersTo(documentPatient), called('the sourcePatientInfo')],
      ...partRows('context.sourcePatientInfo', 'the sourcePatientInfo', 'reference identifier', ...shown),
    };
  },
};
