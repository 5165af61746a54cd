import { only, since } from '../versions.js';
import type { CodeSystemTable, Displays } from './list.js';
import { systems } from './urls.js';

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
  {
    url: systems.category,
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
  {
    url: systems.issueDetail,
    versions: '..1.3.0',
    codes: () => [
      {
        'message-development-error':
          'This code is temporary. It is used to describe an error in the development of the message.',
        'message-delivery-error':
          'This code is temporary. It is used to describe an error in the delivery of the message.',
      },
    ],
  },
  {
    url: systems.acknowledgementError,
    versions: '1.4.0..',
    codes: () => [
      {
        MSG_Receiver_Identifier_UNKNOWN: 'Receiver identifier unknown',
        MSG_Receiver_Identifier_MISSING: 'Receiver identifier missing',
        MSG_RECEIVER_UNABLE_TO_RECEIVE_MSG_TYPE: 'Receiver unable to receive this message type',
        MSG_VALUESET_VALUE_UNKNOWN: 'The value provided is not in the valueSet',
        MSG_CodeSystem_VALUE_UNKNOWN: 'The value provided is not in the CodeSystem',
        MSG_Element_To_Long: 'The value of the element is to long',
        MSG_Datatype_Wrong: 'The data type is wrong',
        MSG_Mailbox_Out_Of_Operation: 'The mailbox is temporary out of operation',
        MSG_Damaged_durin_transport: 'The message has been damaged during trasport',
      },
    ],
  },
];
