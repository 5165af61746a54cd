import { shortName } from '../canonical.js';
import type { CodeSystem } from '../profile/definition.js';
import { isAbsoluteUrl } from '../references.js';
import { baseRules } from '../rules.js';
import type { FhirObject } from '../value.js';
import { listOf, quote } from '../wording.js';
import type { Surroundings } from './surroundings.js';

/** Too large to list, but known well enough that a near miss is a mistake. */
const wellKnownSystems = ['http://snomed.info/sct', 'http://loinc.org', 'http://unitsofmeasure.org'];

/** HL7's shared terminology has changed since R4, whose copy is the one that the kit has. */
function mayHaveChanged(system: string): boolean {
  return system.startsWith('http://terminology.hl7.org/');
}

function whyNoCodeSystem(system: string, { terminology }: Surroundings): string | undefined {
  if (!isAbsoluteUrl(system)) return 'is no absolute URI';
  if (wellKnownSystems.some((url) => system.startsWith(`${url}|`)))
    return 'has a version, which belongs in Coding.version';
  if (terminology.valueSet(system)) return 'is a value set, not a code system';
  return /^http:\/\/hl7\.org\/fhir\/v[23]\//.test(system)
    ? 'is from before R4, which has it under terminology.hl7.org'
    : undefined;
}

function checkDisplay(
  node: FhirObject,
  { url, codes, designations }: CodeSystem,
  code: string,
  { faults }: Surroundings,
): void {
  const { display } = node;
  const own = codes.get(code);
  if (typeof display !== 'string' || display === own || !own) return;
  const right = [own, ...(designations?.get(code) ?? [])];
  if (right.some((text) => text.toLowerCase() === display.toLowerCase())) return;
  const message = `The display is ${quote(display)}, but ${quote(code)} is called ${listOf(right.map(quote), 'or')}.`;
  faults.add(
    baseRules[mayHaveChanged(url) ? 'fhir/unlisted-code' : 'fhir/display'],
    'general',
    { node, child: 'display' },
    message,
  );
}

/** For a Coding, and for a Quantity's unit. */
export function checkCodeInSystem(node: FhirObject, around: Surroundings): void {
  const { faults, terminology } = around;
  const { system, code } = node;
  if (typeof system !== 'string') return;
  const codeSystem = terminology.codeSystem(system);
  const cause = codeSystem ? undefined : whyNoCodeSystem(system, around);
  if (cause !== undefined) {
    return faults.add(
      baseRules['fhir/coding-system'],
      'general',
      { node, child: 'system' },
      `${quote(system)} ${cause}.`,
    );
  }
  if (typeof code !== 'string') return;
  if (codeSystem && node.version !== undefined) {
    faults.notChecked('fhir/unknown-code', { node, child: 'version' }, "A code system's version is not checked.");
  }
  const listed = codeSystem && terminology.listedCode(codeSystem, code);
  if (codeSystem && listed !== undefined) return checkDisplay(node, codeSystem, listed, around);
  const place = { node, child: 'code' };
  if (!codeSystem?.complete)
    return faults.notChecked('fhir/unknown-code', place, `The code system ${system} cannot be listed offline.`);
  const rule = baseRules[mayHaveChanged(system) ? 'fhir/unlisted-code' : 'fhir/unknown-code'];
  faults.add(rule, 'general', place, `The code system ${shortName(system)} has no code ${quote(code)}.`);
}

/** HL7's validator looks for a near miss of a known system only in a unit, a tag and an extension's Coding. */
export function checkSystemSpelling(node: FhirObject, { faults, terminology }: Surroundings): void {
  const { system } = node;
  if (typeof system !== 'string' || system.includes('|') || terminology.codeSystem(system)) return;
  const plain = system.replace(/^https:/, 'http:');
  const isKnown = plain.startsWith('http://hl7.org/fhir/') || terminology.codeSystem(plain) !== undefined;
  const meant = wellKnownSystems.find((url) => plain.startsWith(url)) ?? (isKnown ? plain : system);
  if (meant === system) return;
  const message = `${quote(system)} must be written as ${quote(meant)}.`;
  faults.add(baseRules['fhir/coding-system'], 'general', { node, child: 'system' }, message);
}
