import { only, since, upTo } from '../catalogue/versions.js';
import { type CodeLists, codesOf, eachCodeOf } from '../codes/list.js';
import { codeSystemUrl, r4Base, systems, valueSetUrl } from '../codes/urls.js';

export const answerEvent = 'acknowledgement-message';

export const answerUrls = {
  firstErrorSystem: codeSystemUrl('medcom-acknowledgement-issue-details'),
  errorSystem: codeSystemUrl('medcom-acknowledgement-error-codes'),
  issueDetails: valueSetUrl('medcom-acknowledgement-issue-details'),
} as const;

const outcomeCodes = `
  MSG_ID_INVALID MSG_ID_TOO_LONG MSG_BAD_FORMAT MSG_BAD_SYNTAX MSG_DATE_FORMAT MSG_DUPLICATE_ID MSG_INVALID_ID
  MSG_JSON_OBJECT MSG_LOCAL_FAIL MSG_NO_MATCH MSG_NO_EXIST MSG_NO_SUMMARY MSG_PARAM_INVALID MSG_PARAM_NO_REPEAT
  MSG_PARAM_UNKNOWN MSG_RESOURCE_ID_MISMATCH MSG_RESOURCE_ID_MISSING MSG_RESOURCE_NOT_ALLOWED MSG_RESOURCE_REQUIRED
  MSG_RESOURCE_TYPE_MISMATCH MSG_TRANSACTION_DUPLICATE_ID MSG_TRANSACTION_MISSING_ID MSG_UNKNOWN_TYPE
  MSG_VERSION_AWARE MSG_VERSION_AWARE_CONFLICT MSG_VERSION_AWARE_URL MSG_WRONG_NS`;

export const answerCodes: CodeLists = {
  codeSystems: [
    {
      url: answerUrls.firstErrorSystem,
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
      url: answerUrls.errorSystem,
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
  ],
  valueSets: [
    {
      url: answerUrls.issueDetails,
      include: () => [
        upTo('1.3.0', eachCodeOf(answerUrls.firstErrorSystem)),
        since('1.4.0', eachCodeOf(answerUrls.errorSystem)),
        // These versions give a value set's URL as the system.
        only('1.4.0..1.5.0', codesOf(`${r4Base}ValueSet/operation-outcome`, `${outcomeCodes} MSG_RESOURCE_FAIL`)),
        since('1.7.0', codesOf(systems.operationOutcome, `${outcomeCodes} MSG_RESOURCE_ID_FAIL`)),
      ],
    },
  ],
};
