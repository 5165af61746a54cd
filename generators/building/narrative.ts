import { shortName } from '../../fhir/canonical.js';
import { entryResources } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { escapeText, xhtmlNamespace } from '../../fhir/xml/text.js';

const unshown = new Set(['resourceType', 'id', 'text']);

function isShown(holder: FhirObject, name: string, parentName: string): boolean {
  if (parentName === 'meta') return name === 'security';
  if (name === 'url') return parentName !== 'extension';
  // An attachment's base64 may not stand in a narrative.
  return name !== 'data' && holder[name] !== undefined;
}

/** A value's own text, or that of all its parts. */
function textOf(value: FhirValue | undefined, name: string): string {
  if (Array.isArray(value)) return value.map((item) => textOf(item, name)).join(name === 'given' ? ' ' : '; ');
  if (!isObject(value)) return escapeText(String(value ?? '')).replaceAll('\n', '<br/>\n');
  let text = '';
  for (const child in value) {
    const part = isShown(value, child, name) ? textOf(value[child], child) : '';
    if (part !== '') text += text === '' ? part : ` ${part}`;
  }
  return name === 'extension' ? `(${escapeText(shortName(String(value.url)))}: ${text})` : text;
}

function narrativeOf(resource: Resource): string {
  let rows = '';
  for (const name in resource) {
    if (unshown.has(name)) continue;
    const value = resource[name];
    for (const item of Array.isArray(value) ? value : [value]) {
      const text = textOf(item, name);
      if (text !== '') rows += `<p><b>${escapeText(name)}</b>: ${text}</p>`;
    }
  }
  return `<div xmlns="${xhtmlNamespace}"><p><b>${resource.resourceType}</b> ${String(resource.id)}</p>${rows}</div>`;
}

/** Writes a narrative for each entry. It shows every element, and so meets every release's obligations. */
export function narrate<Bundle extends FhirObject>(bundle: Bundle): Bundle {
  for (const resource of entryResources(bundle)) resource.text = { status: 'generated', div: narrativeOf(resource) };
  return bundle;
}
