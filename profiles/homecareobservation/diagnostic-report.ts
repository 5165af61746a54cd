import { systems } from '../codes/urls.js';
import { coreDiagnosticReport } from '../core/diagnostic-report.js';
import { corePractitionerRole } from '../core/practitioner-role.js';
import { somePractitionerHas, someRoleHasCode, theReference } from '../invariants/roles.js';
import { producerOrganization } from '../messaging/producer-organization.js';
import { bundled, called, hints, mustSupport, pattern, type ProfileTable, refersTo, slicedBy } from '../table.js';
import { homeCareObservation } from './observation.js';

const performer = theReference("The report's performer");

const performerHasRole = someRoleHasCode(
  {
    key: 'medcom-homecareReport-1',
    summary: 'The role of the person who made the observations has a code.',
    fix: `Give the PractitionerRole a code.coding, such as "sygeplejerske" from ${systems.administrativeRole}.`,
  },
  performer,
);

const performerHasName = somePractitionerHas(
  'name',
  {
    key: 'medcom-homecareReport-2',
    summary: 'The person who made the observations has a name.',
    fix: 'Let the PractitionerRole refer to a Practitioner in the Bundle, and give that a name.',
  },
  performer,
);

const performerHasPhone = somePractitionerHas(
  'telecom',
  {
    key: 'medcom-homecareReport-3',
    summary: 'The person who made the observations has a phone number.',
    fix: 'Give the Practitioner, not the PractitionerRole, a telecom with the system "phone".',
  },
  performer,
);

export const homeCareReport: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecareobservation-diagnosticreport',
  name: 'MedComHomeCareObservationDiagnosticReport',
  type: 'DiagnosticReport',
  parent: coreDiagnosticReport,
  rows: () => {
    const bothPerformers = 'Give two performers: the producing organisation, and the PractitionerRole who measured.';
    return {
      'meta.security': [
        '..1',
        pattern({ system: systems.confidentiality, code: 'R', display: 'Restricted' }),
        mustSupport,
        called('the security label for refused consent'),
      ],
      status: [pattern('final')],
      performer: [
        '2..2',
        slicedBy('profile', 'resolve()', { rules: 'closed' }),
        refersTo(producerOrganization, corePractitionerRole),
        hints({ min: bothPerformers, max: bothPerformers, closed: bothPerformers }),
      ],
      'performer:ProducerOrganization': [
        '1..1',
        bundled(producerOrganization),
        mustSupport,
        called("the report's producing organisation", {
          min: 'Add a performer that refers to an organisation with a SOR id, a GLN and a producer id.',
        }),
      ],
      'performer:PractitionerRole': [
        '1..1',
        bundled(corePractitionerRole),
        mustSupport,
        performerHasRole,
        performerHasName,
        performerHasPhone,
        called('the role of the person who made the observations', {
          min: 'Add a performer that refers to a PractitionerRole.',
        }),
      ],
      result: [bundled(homeCareObservation)],
    };
  },
};
