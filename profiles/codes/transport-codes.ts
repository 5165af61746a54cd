import { since, upTo } from '../versions.js';
import type { CodeSystemTable } from './list.js';
import { codeSystemUrl, systems } from './urls.js';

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
