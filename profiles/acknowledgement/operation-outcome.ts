import { systems, valueSets } from '../codes/urls.js';
import { boundTo, called, mustSupport, type ProfileTable } from '../table.js';

export const acknowledgementOutcome: ProfileTable = {
  guide: 'acknowledgement',
  id: 'medcom-acknowledgement-operationoutcome',
  name: 'MedComAcknowledgementOperationOutcome',
  type: 'OperationOutcome',
  rows: () => ({
    issue: [mustSupport, called('an issue')],
    'issue.severity': [mustSupport, called("an issue's severity")],
    'issue.code': [mustSupport, called("an issue's type")],
    'issue.details': [mustSupport, called("an issue's details")],
    'issue.details.coding': [
      mustSupport,
      boundTo(valueSets.issueDetails),
      called("the coding of an issue's details", {
        binding: `Use a code from ${systems.acknowledgementError}, or give only details.text.`,
      }),
    ],
    'issue.details.text': [mustSupport, called("the text of an issue's details")],
  }),
};
