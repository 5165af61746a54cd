import { baseType, isPrimitiveType, isResourceType } from '../base/model.js';
import { isHl7Url, storedCanonical, type StoredExtension } from '../base/store.js';
import { shortName } from '../canonical.js';
import type { Definitions, ProfileDefinition } from '../profile/definition.js';
import { placeOf } from '../profile/occurrences.js';
import { isAbsoluteUrl } from '../references.js';
import { baseRules } from '../rules.js';
import { checkBinding, noDefinitions } from '../terminology/terminology.js';
import { listOf, quote } from '../wording.js';
import type { FoundExtension, Tools } from './surroundings.js';

function fitsContext(context: string, { resource, hostType, hostPath }: FoundExtension): boolean {
  const path = [resource.resourceType, ...hostPath].join('.');
  if (context === hostType || context === path) return true;
  // R4's own definitions put these extensions on the type, one level above where their context says.
  if (context === 'ElementDefinition.type.code' && hostType === 'ElementDefinition.type') return true;
  if (context === 'Resource' || context === 'DomainResource') return hostPath.length === 0;
  if (context === 'BackboneElement') return baseType(hostType)?.kind === 'backbone';
  // The walk keeps neither a primitive's own type nor the datatypes on the way, so these two are judged by what it has.
  if (isPrimitiveType(context)) return hostType === 'Element';
  const [owner = '', ...parts] = context.replaceAll('[x]', '').split('.');
  const tail = hostPath.slice(-parts.length);
  const startsHere =
    owner === resource.resourceType ? parts.length === hostPath.length : baseType(owner)?.kind === 'datatype';
  return parts.length > 0 && startsHere && parts.every((part, index) => tail[index]?.startsWith(part));
}

function checkValue({ occurrence }: FoundExtension, { types, valueSet }: StoredExtension, tools: Tools): void {
  const { value: node } = occurrence;
  const { properties } = baseType('Extension') ?? {};
  const given = Object.keys(node)
    .map((key) => properties?.get(key.replace(/^_/, '')))
    .find((property) => property?.element.name === 'value[x]');
  if (!given) return;
  const [rule, place] = [baseRules['fhir/extension-value'], { node, child: given.name }];
  if (!types.includes(given.type)) {
    const wanted = types.length === 0 ? 'extensions of its own' : listOf(types, 'or');
    tools.faults.add(
      rule,
      'structure',
      place,
      `The value has the type ${given.type}, but this extension takes ${wanted}.`,
    );
  } else if (valueSet !== undefined) {
    checkBinding(tools, rule, valueSet, node[given.name], place);
  }
}

/** Checks what every extension must meet, and gives the profile that it must meet too, if the release has one. */
export function checkExtension(
  found: FoundExtension,
  definitions: Definitions,
  tools: Tools,
): ProfileDefinition | undefined {
  const { occurrence, hostType, hostPath, resource } = found;
  const { faults } = tools;
  const { url } = occurrence.value;
  if (typeof url !== 'string') return undefined;
  const urlPlace = { node: occurrence.value, child: 'url' };
  if (!isAbsoluteUrl(url) || url.includes('|')) {
    const message = `The extension's url ${quote(url)} ${url.includes('|') ? 'has a version' : 'is not absolute'}.`;
    if (hostType !== 'Extension') faults.add(baseRules['fhir/extension-url'], 'general', urlPlace, message);
    return undefined;
  }
  const known = definitions.profile(url);
  const profile = known?.type === 'Extension' ? known : undefined;
  const stored = profile ? undefined : storedCanonical(url)?.extension;
  const name = shortName(url);
  if (!profile && !stored) {
    const rule = baseRules['fhir/unknown-extension'];
    // HL7 has published more extensions since R4, and without a guide any extension may be right.
    const mayBeLater = isHl7Url(url) && url.includes('/StructureDefinition/') && !isResourceType(name);
    if (mayBeLater || definitions === noDefinitions)
      faults.notChecked(rule.id, urlPlace, `The extension ${url} is not at hand.`);
    else
      faults.report({
        rule,
        rank: 'excess',
        place: placeOf(occurrence),
        message: `The release has no extension ${quote(url)}.`,
      });
    return undefined;
  }
  const isModifier = profile?.modifier ?? stored?.modifier ?? false;
  if (isModifier !== (occurrence.name === 'modifierExtension')) {
    const message = `The extension ${name} ${isModifier ? 'is' : 'is not'} a modifier.`;
    faults.add(baseRules['fhir/modifier-extension'], 'structure', placeOf(occurrence), message);
  }
  if (stored) checkValue(found, stored, tools);
  const contexts = (profile ?? stored)?.contexts;
  if (
    contexts &&
    contexts.length > 0 &&
    !contexts.some((context) => context === 'Element' || fitsContext(context, found))
  ) {
    const message = `The extension ${name} stands on ${[resource.resourceType, ...hostPath].join('.')}, but is defined for ${listOf(contexts, 'and')}.`;
    faults.add(baseRules['fhir/extension-context'], 'structure', placeOf(occurrence), message);
  }
  return profile;
}
