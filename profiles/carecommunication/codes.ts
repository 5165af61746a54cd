import { since, upTo } from '../catalogue/versions.js';
import { type CodeLists, codesOf } from '../codes/list.js';
import { codeSystemUrl, extensionUrls, medcomBase, profileUrl, r4Base, systems, valueSetUrl } from '../codes/urls.js';
import { governancePages, guidePages } from '../written/rule.js';

export const letterEvent = 'care-communication-message';

export const letterUrls = {
  categorySystem: codeSystemUrl('medcom-careCommunication-categoryCodes'),
  categories: valueSetUrl('medcom-careCommunication-categories'),
  priorities: valueSetUrl('medcom-careCommunication-requestPriority'),
  activities: valueSetUrl('medcom-careCommunication-messagingActivities'),
  /** What `MessageHeader.definition` holds in each major version. */
  definition4: `${medcomBase}carecommunication/medcom-careCommunication-message-definition|4.0.0`,
  definition5: `${medcomBase}messagedefinitions/MessageDefinition/MedComCareCommunicationMessageDefinition|5.0`,
} as const;

export type CommunicationExtensionUrls = Readonly<
  Record<'date' | 'author' | 'authorContact' | 'identifier' | 'sender', string>
>;

export const firstCommunicationExtensionUrls: CommunicationExtensionUrls = {
  date: profileUrl('carecommunication', 'medcom-carecommunication-datetime-extension'),
  author: profileUrl('carecommunication', 'medcom-carecommunication-author-extension'),
  authorContact: profileUrl('carecommunication', 'medcom-carecommunication-author-contact-extension'),
  identifier: profileUrl('carecommunication', 'medcom-carecommunication-attachment-identifier-extension'),
  sender: profileUrl('carecommunication', 'medcom-carecommunication-sender-extension'),
};

/** CareCommunication 2.x has extensions of its own. Later versions use Core's. */
export function communicationExtensionUrls(version: string): CommunicationExtensionUrls {
  return version.startsWith('2.') ? firstCommunicationExtensionUrls : extensionUrls;
}

export const letterCodes: CodeLists = {
  codeSystems: [
    {
      url: letterUrls.categorySystem,
      codes: () => [
        {
          'alcohol-and-drug-treatment': ['Alcohol and drug treatment', 'Rusmiddelbehandling'],
          'assistive-devices': ['Assistive technology', 'Hjælpemidler'],
          carecoordination: ['Care Coordination', 'Forløbskoordinering'],
          decease: ['Decease', 'Dødsfald'],
          discharge: ['Discharge', 'Udskrivelse'],
          'examination-results': ['Examination Results', 'Undersøgelsessvar'],
          healthcare: ['Healthcare', 'Sundhedspleje'],
          'home-care-assessment': ['Home care assessment', 'Visitation'],
          medicine: ['Medicine', 'Medicin'],
          nursing: ['Nursing', 'Sygepleje'],
          outpatient: ['Outpatient', 'Ambulant'],
          'psychiatry-social-disability': ['Psychiatry, Social, Disability', 'Psykiatri, social, handicap'],
          'regarding-referral': ['Regarding Referral', 'Vedr. henvisning'],
          telemedicine: ['Telemedicine', 'Telemedicin'],
          training: ['Training', 'Træning'],
          other: ['Other', 'Andet'],
        },
        since('2.0.1', {
          'acute-ambulant': ['Acute ambulant', 'Akut ambulant'],
          'extended-care-responsibility': ['Extended care responsibility', 'Udvidet behandlingsansvar'],
        }),
      ],
    },
  ],
  valueSets: [
    {
      url: letterUrls.activities,
      include: () => [
        codesOf(systems.activity, 'new-message reply-message forward-message'),
        upTo('1.5.0', codesOf(systems.activity, 'retract-message modified-message')),
      ],
    },
    { url: letterUrls.categories, include: () => [codesOf(letterUrls.categorySystem)] },
    { url: letterUrls.priorities, include: () => [codesOf(`${r4Base}request-priority`, 'routine asap')] },
  ],
};

/** The pages that state the written rules. */
export const letterPages = {
  threads: `${governancePages}/governance-for-careCommunication.html`,
  message: `${guidePages}/carecommunication/StructureDefinition-medcom-careCommunication-message.html`,
  header: `${guidePages}/carecommunication/StructureDefinition-medcom-careCommunication-messageHeader.html`,
  provenance: `${guidePages}/carecommunication/StructureDefinition-medcom-careCommunication-provenance.html`,
  communication: `${guidePages}/carecommunication/StructureDefinition-medcom-careCommunication-communication.html`,
} as const;
