import { withoutVersion } from '../../fhir/canonical.js';
import { firstObject, firstString, strings } from '../../fhir/select.js';
import { urlOf } from '../catalogue/table.js';
import type { VersionRange } from '../catalogue/versions.js';
import { guideBase } from '../codes/urls.js';
import { type Specimen, versionIn, type VersionSign } from '../detection/signs.js';
import { letterUrls } from './codes.js';
import { careCommunicationProvenance } from './header-and-provenance.js';

const provenanceUrl = urlOf(careCommunicationProvenance);

function sign(range: VersionRange, weight: number, evidence: string): VersionSign[] {
  return [{ range, weight, evidence }];
}

function definitionSigns({ header }: Specimen): VersionSign[] {
  if (!header) return [];
  const definition = firstString(header.definition);
  if (definition === undefined) return sign('..3.0.0', 1, 'the header has no definition');
  const forms = [
    ['5', letterUrls.definition5],
    ['4', letterUrls.definition4],
  ] as const;
  const version = versionIn(definition);
  return forms.flatMap(([major, canonical]) => {
    const range = `${major}.0.0..${major}.99.99`;
    const hasUrl = withoutVersion(definition) === withoutVersion(canonical);
    const hasVersion = version?.[0] === major;
    if (hasVersion) return sign(range, hasUrl ? 5 : 2, `the header's definition ends in "|${version}"`);
    return hasUrl ? sign(range, 3, `the header's definition has the URL of version ${major}`) : [];
  });
}

function communicationSigns({ resources }: Specimen): VersionSign[] {
  const communication = resources.find(({ resourceType }) => resourceType === 'Communication');
  if (!communication) return [];
  const urls = strings(firstObject(communication.payload), 'extension', 'url');
  const usesThoseOf = (guide: string): boolean => urls.some((url) => url.startsWith(guideBase(guide)));
  return [
    ...(usesThoseOf('carecommunication') ? sign('2.1.0', 3, "the segments have version 2's own extensions") : []),
    ...(usesThoseOf('core') ? sign('3.0.0..', 3, "the segments have Core's extensions") : []),
    ...(communication.identifier === undefined
      ? sign('..3.0.0', 1, 'the thread has no identifier')
      : sign('4.0.0..', 1, 'the thread has an identifier')),
  ];
}

function provenanceSigns({ resources, declared }: Specimen): VersionSign[] {
  const isOfVersion4 =
    declared.some(({ canonical }) => canonical.startsWith(provenanceUrl)) ||
    resources.some(
      (resource) => resource.resourceType === 'Provenance' && strings(resource.entity, 'role').includes('source'),
    );
  return isOfVersion4 ? sign('4.0.0..', 2, 'the Provenance has the form that came with version 4') : [];
}

export function letterVersionSigns(specimen: Specimen): VersionSign[] {
  return [...definitionSigns(specimen), ...communicationSigns(specimen), ...provenanceSigns(specimen)];
}
