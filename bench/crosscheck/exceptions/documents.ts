import { firstString } from '../../../fhir/select.js';
import type { FhirObject, Resource } from '../../../fhir/value.js';
import { sample } from '../../../generators/arbitraries/basics.js';
import { instance } from '../../../generators/instances/arbitrary.js';
import { findProfile, builtInRelease } from '../../../profiles/catalogue/releases.js';
import { type Exception, isOneOf, resourceAt } from './exception.js';

const ig = 'document@2.0.2';

/** The smallest instance of a profile, with other elements in its first entry. */
function smallestOf(name: string, elements: FhirObject = {}): Resource {
  const { release, profile } = findProfile(name, builtInRelease(ig));
  const { resource } = sample(instance(release, profile, { detail: 'minimal' }), 1);
  const [first] = resource.entry as { resource: FhirObject }[];
  Object.assign(first?.resource ?? {}, elements);
  return resource;
}

const absentDefinitions = /\/ITI\/MHD\/|\/5\.0\/StructureDefinition\/extension-DocumentReference\.version/;

export const documentExceptions: Exception[] = [
  {
    id: 'metadata-packages',
    cause: 'offline',
    ig,
    get smallest() {
      return smallestOf('MedComContainedDocumentReference');
    },
    onlyHl7: (issue) =>
      isOneOf(
        issue,
        'Extension_EXT_Version_Invalid',
        'SLICING_CANNOT_BE_EVALUATED',
        'Validation_VAL_Unknown_Profile',
      ) && absentDefinitions.test(issue.message),
    // It then gives up on the slices beside those, and on the masterIdentifier.
    onlyKit: ({ rule }) =>
      /^MedComContainedDocumentReference\/DocumentReference\.(?:extension:|identifier:|masterIdentifier\.)|^mhd-startswithuuid$/.test(
        rule,
      ),
  },
  {
    id: 'undeclared-composition',
    cause: 'choice',
    ig,
    get smallest() {
      return smallestOf('MedComDocumentBundle', { meta: undefined });
    },
    onlyKit({ path }, kit) {
      const composition = resourceAt(kit, path);
      const isDeclared = /\|2\.0(?:\.2)?$|composition$/.test(firstString(composition, 'meta', 'profile') ?? '');
      return kit.ig === ig && composition?.resourceType === 'Composition' && !isDeclared;
    },
  },
  {
    id: 'crash-on-blank-composition',
    cause: 'fault',
    ig,
    get smallest() {
      const text = { status: 'generated', div: '<div xmlns="http://www.w3.org/1999/xhtml"> </div>' };
      return smallestOf('MedComDocumentBundle', { text });
    },
    crashesOn: ({ resource, findings }) =>
      resource?.type === 'document' &&
      findings.some(({ rule, path }) => rule === 'txt-2' && path.startsWith('Bundle.entry[0].')),
  },
];
