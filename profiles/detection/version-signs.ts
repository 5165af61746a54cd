import { withoutVersion } from '../../fhir/canonical.js';
import { firstObject, firstString, strings } from '../../fhir/select.js';
import { careCommunicationProvenance } from '../carecommunication/provenance.js';
import { guideBase, type GuideName, messageDefinitions, profileUrl } from '../codes/urls.js';
import { urlOf } from '../table.js';
import { type Sign, type Subject, versionIn } from './signs.js';

/** Published releases that are not built in, but that their shape gives away. They are named, never guessed at. */
export const recognisedVersions: Readonly<Record<string, string[]>> = {
  carecommunication: ['3.0.0'],
  homecareobservation: ['1.0.0'],
};

const provenanceUrl = urlOf(careCommunicationProvenance);

function sign(favours: string[], weight: number, evidence: string): Sign[] {
  return [{ favours, weight, evidence }];
}

function definitionSigns({ header }: Subject): Sign[] {
  if (!header) return [];
  const definition = firstString(header.definition);
  if (definition === undefined) return sign(['2.1.0', '3.0.0'], 1, 'the header has no definition');
  const forms = { '5.0.2': messageDefinitions.carecommunication5, '4.0.3': messageDefinitions.carecommunication4 };
  const version = versionIn(definition);
  return Object.entries(forms).flatMap(([release, canonical]) => {
    const hasUrl = withoutVersion(definition) === withoutVersion(canonical);
    const hasVersion = version !== undefined && version[0] === release[0];
    if (hasVersion) return sign([release], hasUrl ? 5 : 2, `the header's definition ends in "|${version}"`);
    return hasUrl ? sign([release], 3, `the header's definition has the URL of version ${release[0]}`) : [];
  });
}

function communicationSigns({ resources }: Subject): Sign[] {
  const communication = resources.find(({ resourceType }) => resourceType === 'Communication');
  if (!communication) return [];
  const urls = strings(firstObject(communication.payload), 'extension', 'url');
  const usesThoseOf = (guide: GuideName): boolean => urls.some((url) => url.startsWith(guideBase(guide)));
  return [
    ...(usesThoseOf('carecommunication') ? sign(['2.1.0'], 3, "the segments have version 2's own extensions") : []),
    ...(usesThoseOf('core') ? sign(['5.0.2', '4.0.3', '3.0.0'], 3, "the segments have Core's extensions") : []),
    ...(communication.identifier === undefined
      ? sign(['2.1.0', '3.0.0'], 1, 'the thread has no identifier')
      : sign(['5.0.2', '4.0.3'], 1, 'the thread has an identifier')),
  ];
}

function provenanceSigns({ resources, declared }: Subject): Sign[] {
  const isOfVersion4 =
    declared.some(({ canonical }) => canonical.startsWith(provenanceUrl)) ||
    resources.some(
      (resource) => resource.resourceType === 'Provenance' && strings(resource.entity, 'role').includes('source'),
    );
  return isOfVersion4 ? sign(['5.0.2', '4.0.3'], 2, 'the Provenance has the form that came with version 4') : [];
}

/** Only a guide whose releases tolerate them can hold relative fullUrls. */
function fullUrlSigns({ root }: Subject): Sign[] {
  const isRelative = strings(root.entry, 'fullUrl').some((url) => !url.includes(':'));
  return isRelative ? sign(['2.1.0'], 1, 'its fullUrls are relative, as only guides from before 2024 have them') : [];
}

function homeCareSigns({ root, header }: Subject): Sign[] {
  const firstProfile = profileUrl('homecareobservation', 'medcom-homecare-message');
  const isFirst = header?.definition === undefined && strings(root.meta, 'profile').includes(firstProfile);
  return isFirst ? sign(['1.0.0'], 1, 'the Bundle declares medcom-homecare-message') : [];
}

/** What the shape of a resource says about the version of its guide. */
export function shapeSigns(guide: string, subject: Subject): Sign[] {
  switch (guide) {
    case 'carecommunication':
      return [...definitionSigns(subject), ...communicationSigns(subject), ...provenanceSigns(subject)];
    case 'homecareobservation':
      return homeCareSigns(subject);
    case 'messaging':
      return fullUrlSigns(subject);
    default:
      return [];
  }
}
