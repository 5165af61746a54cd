import { isResourceType } from '../base/model.js';
import { isHl7Url } from '../base/store.js';
import { shortName } from '../canonical.js';
import { compileProfile } from '../profile/compile.js';
import type { Definitions, ProfileDefinition } from '../profile/definition.js';
import { extensionUrlOf } from '../profile/discriminators.js';
import { profileIn } from '../profile/look-up.js';
import { placeOf } from '../profile/occurrences.js';
import { isAbsoluteUrl } from '../references.js';
import { baseRules } from '../rules.js';
import { objects } from '../select.js';
import { noDefinitions } from '../terminology/terminology.js';
import type { FhirObject } from '../value.js';
import { listOf, quote } from '../wording.js';
import { checkContext } from './extension-context.js';
import type { FoundExtension, Tools } from './surroundings.js';

/** A part has a URL that is not absolute, and so means something only if the definition lists it. */
function checkParts(extension: FhirObject, profile: ProfileDefinition, { faults }: Tools): void {
  const list = compileProfile(profile).root.children.find(({ name }) => name === 'extension');
  // The profile's own rules say so then.
  if (list?.max === 0 || list?.rules.closed) return;
  const parts = list?.slices.map(extensionUrlOf) ?? [];
  for (const node of objects(extension, 'extension')) {
    if (typeof node.url !== 'string' || isAbsoluteUrl(node.url) || parts.includes(node.url)) continue;
    const known = parts.length > 0 ? ` It has ${listOf(parts.map(quote), 'and')}.` : '';
    const message = `The extension ${shortName(profile.url)} has no part ${quote(node.url)}.${known}`;
    faults.add(baseRules['fhir/extension-part'], 'excess', { node }, message);
  }
}

function reportUnknown({ occurrence }: FoundExtension, url: string, definitions: Definitions, { faults }: Tools): void {
  const rule = baseRules['fhir/unknown-extension'];
  // HL7 has published more extensions since R4, and without a guide any extension may be right.
  const mayBeLater = isHl7Url(url) && /\/StructureDefinition\/[^#]*$/.test(url) && !isResourceType(shortName(url));
  if (mayBeLater || definitions === noDefinitions) {
    faults.notChecked(rule.id, { node: occurrence.value, child: 'url' }, `The extension ${url} is not at hand.`);
  } else {
    const message = `The release has no extension ${quote(url)}.`;
    const yieldsTo = placeOf({ ...occurrence, index: undefined });
    faults.report({ rule, rank: 'excess', place: placeOf(occurrence), message, yieldsTo });
  }
}

/** Checks what every extension must meet, and gives the profile that it must meet too, if the release or R4 has one. */
export function checkExtension(
  found: FoundExtension,
  definitions: Definitions,
  tools: Tools,
): ProfileDefinition | undefined {
  const { occurrence, hostPath } = found;
  const { faults } = tools;
  const node = occurrence.value;
  const { url } = node;
  if (typeof url !== 'string') return undefined;
  if (!isAbsoluteUrl(url) || url.includes('|')) {
    const isPart = hostPath.at(-1)?.type === 'Extension' && !isAbsoluteUrl(url);
    const message = `The extension's url ${quote(url)} ${url.includes('|') ? 'has a version' : 'is not absolute'}.`;
    if (!isPart) faults.add(baseRules['fhir/extension-url'], 'general', { node, child: 'url' }, message);
    return undefined;
  }
  const profile = profileIn(definitions, url);
  if (profile?.type !== 'Extension' || url.includes('#')) return void reportUnknown(found, url, definitions, tools);
  const isModifier = profile.modifier ?? false;
  if (isModifier !== (occurrence.name === 'modifierExtension')) {
    const message = `The extension ${shortName(url)} ${isModifier ? 'is' : 'is not'} a modifier.`;
    faults.add(baseRules['fhir/modifier-extension'], 'excess', placeOf(occurrence), message);
  }
  checkContext(profile, found, tools);
  if (node.extension !== undefined) checkParts(node, profile, tools);
  return profile;
}
