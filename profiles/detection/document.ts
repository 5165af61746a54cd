import { firstString, objects, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { guideBase } from '../codes/urls.js';
import type { Guide } from '../standard.js';
import { guides } from '../standards.js';
import type { Specimen } from './signs.js';

function declaredBy(resource: Resource | undefined, among: readonly Guide[]): Guide | undefined {
  const urls = strings(resource?.meta, 'profile');
  return among.find(({ name }) => urls.some((url) => url.startsWith(guideBase(name))));
}

/**
 * The guide of a document. The Composition's profile decides, then any other resource's, and the type only where the
 * Composition declares nothing: the base guide's example has the type of a standard.
 */
export function guideOfDocument({ root, resources }: Specimen): { guide: string; evidence: string } | undefined {
  const composition = resources.find(({ resourceType }) => resourceType === 'Composition');
  const all = guides.filter(({ document }) => document);
  const standards = all.filter(({ document }) => document?.type);
  const found = (among: Guide[], resource: Resource | undefined): ReturnType<typeof guideOfDocument> => {
    const guide = declaredBy(resource, among);
    return guide && { guide: guide.name, evidence: `the ${resource?.resourceType} declares its profile` };
  };
  const declared = [composition, ...resources].map((resource) => found(standards, resource)).find(Boolean);
  if (declared) return declared;
  const codings = firstString(composition?.meta, 'profile') ? [] : objects(composition, 'type', 'coding');
  for (const { name, document } of standards) {
    const typed = codings.find(
      ({ system, code }) => system === document?.type?.system && code === document?.type?.code,
    );
    if (typed) return { guide: name, evidence: `the Composition has the type ${String(typed.code)}` };
  }
  return found(all, composition) ?? found(all, root);
}
