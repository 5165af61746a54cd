import { only, since, upTo } from '../catalogue/versions.js';
import type { CodeSystemTable, Displays } from './list.js';
import { codeSystemUrl, systems } from './urls.js';

function amendedDischarges(dash: string): Displays {
  const discharge = `End hospital stay ${dash} patient completed to home/primary sector`;
  return {
    'revise-discharge-emergency-home': `Update ${discharge}`,
    'revise-discharge-inpatient-home': `Update ${discharge}`,
    'cancel-discharge-emergency-home': `Cancellation ${discharge}`,
    'cancel-discharge-inpatient-home': `Cancellation ${discharge}`,
  };
}

export const messagingCodes: CodeSystemTable[] = [
  {
    url: systems.event,
    codes: () => [
      {
        'empty-message': 'Message with no content',
        'care-communication-message': 'Care Communication Message',
        'hospital-notification-message': 'Hospital Notification Message',
        'acknowledgement-message': 'Acknowledgement Message',
      },
      since('1.5.0', { 'homecareobservation-message': 'HomeCare Observation Message' }),
    ],
  },
  {
    url: systems.activity,
    codes: () => [
      {
        'new-message': 'A new message has been sent',
        'forward-message': 'A message has been forwarded and potentially changed',
        'reply-message': 'A message has been replied to',
        'retract-message': 'A message has been retracted/cancelled',
        'modified-message': 'A message has been modified',
        'carboncopy-message':
          'An exact copy of a message to a primary receiver has been sent to a carbon copy receiver',
        'admit-emergency': 'Start hospital stay - acute ambulant',
        'revise-admit-emergency': 'Update Start hospital stay - acute ambulant',
        'cancel-admit-emergency': 'Cancellation Start hospital stay - acute ambulant',
        'admit-inpatient': 'Start hospital stay - admitted',
        'revise-admit-inpatient': 'Update Start hospital stay - admitted',
        'cancel-admit-inpatient': 'Cancellation Start hospital stay - admitted',
        'start-leave-inpatient': 'Start leave',
        'revise-start-leave-inpatient': 'Update Start leave',
        'cancel-start-leave-inpatient': 'Cancellation Start leave',
        'end-leave-inpatient': 'End leave',
        'revise-end-leave-inpatient': 'Update End leave',
        'cancel-end-leave-inpatient': 'Cancellation End leave',
        'discharge-emergency-home': 'End hospital stay - patient completed to home/primary sector',
        'discharge-inpatient-home': 'End hospital stay - patient completed to home/primary sector',
        acknowledgement: 'Acknowledgement message has been sent',
      },
      amendedDischarges('-'),
      only('1.1.1', amendedDischarges('–')),
      only('1.4.0', amendedDischarges('–')),
    ],
  },
  {
    url: systems.destinationUse,
    codes: () => [{ primary: 'Primary destination', cc: 'Carbon-copy destination' }],
  },
  {
    url: systems.cancellationReason,
    versions: '1.3.0..',
    codes: () => [
      {
        'incorrect-cpr': ['Cancellation due to incorrect CPR-number', 'Annullering grundet forkert CPR-nr.'],
        'incorrect-receiver': ['Cancellation due to incorrect receiver', 'Annullering grundet forkert modtager'],
        'incorrect-attachment': [
          'Cancellation due to attachment with content concerning a incorrect CPR-number',
          'Annullering grundet vedhæftet fil med indhold på forkert CPR-nr.',
        ],
      },
    ],
  },
];

export const transportCodes: CodeSystemTable[] = [
  {
    url: codeSystemUrl('medcom-messaging-sorEdiSystem'),
    codes: () => [
      upTo('1.3.0', {
        FDIS20: 'Care Communication Message (Korrepondance meddelelse)',
        FDIS91: 'Hospital Notification Message (Advis om Sygehusophold)',
      }),
      since('1.3.0', { FCTL: 'Acknowledgement Message (Kvittering)' }),
      since('1.4.0', {
        FDIS91: 'Care Communication Message (Korrepondance meddelelse)',
        FDIS20: 'Hospital Notification Message (Advis om Sygehusophold)',
      }),
    ],
  },
  {
    url: codeSystemUrl('medcom-messaging-statisticalCodes'),
    codes: () => [
      {
        'MCM:FDIS20#AcuteAmbulant': 'Start hospital stay-acute ambulant',
        'MCM:FDIS20#AdmissionInpatient': 'Start hospital stay-admission',
        'MCM:FDIS20#OnLeave': 'Start leave',
        'MCM:FDIS20#EndOfLeave': 'end leave',
        'MCM:FDIS20#EndHospitalStay': 'End hospital Stay - patient discharged to home/primary sector',
        'MCM:FDIS91#outpatient': 'Outpatient',
        'MCM:FDIS91#decease': 'Decease',
        'MCM:FDIS91#carecoordination': 'Care Coordination',
        'MCM:FDIS91#assistive-devices': 'Assistive Devices',
        'MCM:FDIS91#medicine': 'Medicine',
        'MCM:FDIS91#psychiatry-social-disability': 'Psychiatry, Social, Disability',
        'MCM:FDIS91#healthcare': 'Healthcare',
        'MCM:FDIS91#nursing': 'Nursing',
        'MCM:FDIS91#telemedicine': 'Telemedicine',
        'MCM:FDIS91#training': 'Training',
        'MCM:FDIS91#discharge': 'Discharge',
        'MCM:FDIS91#regarding-referral': 'Regarding Referral',
        'MCM:FDIS91#assessment': 'Assessment',
        'MCM:FDIS91#examination-results': 'Examination Results',
        'MCM:FDIS91#other': 'Other',
      },
      since('2.0.1', {
        'MCM:FDIS91#home-care-assessment': 'Home Care Assessment',
        'MCM:FDIS91#alcohol-and-drug-treatment': 'Alcohol and Drug Treatment',
        'MCM:FDIS91#acute-ambulant': 'Acute Ambulant',
        'MCM:FDIS91#extended-care-responsibility': 'Extended Care Responsibility',
        'MCM:FCTL#ok': 'OK',
        'MCM:FCTL#transient-error': 'Transient Error',
        'MCM:FCTL#fatal-error': 'Fatal Error',
      }),
    ],
  },
  {
    url: systems.definitionType,
    versions: '1.7.0..',
    caseSensitive: true,
    codes: () => [{ EDIFACT: 'Edifact', OIOXML: 'OIOXML', FHIR: 'FHIR', ENVELOPE: 'Envelope' }],
  },
  {
    url: systems.definitionSystem,
    versions: '1.7.0..',
    caseSensitive: true,
    codes: () => [
      {
        'urn:dk:healthcare:medcom:messaging:edifact': 'urn:dk:healthcare:medcom:messaging:edifact',
        'urn:dk:healthcare:medcom:messaging:fhir': 'urn:dk:healthcare:medcom:messaging:fhir',
        'urn:dk:healthcare:medcom:messaging:oioxml': 'urn:dk:healthcare:medcom:messaging:oioxml',
        'urn:dk:healthcare:medcom:messaging:envelope': 'urn:dk:healthcare:medcom:messaging:envelope',
      },
    ],
  },
];

/** The role of the entity by which a Provenance with this activity must name the message before its own. */
export function predecessorRole(activity: string): 'removal' | 'revision' | undefined {
  if (/^(?:retract-message$|cancel-)/.test(activity)) return 'removal';
  return /^(?:(?:reply|forward|modified)-message$|acknowledgement$|revise-)/.test(activity) ? 'revision' : undefined;
}
