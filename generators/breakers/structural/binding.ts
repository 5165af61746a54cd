import { isPrimitiveType } from '../../../fhir/base/model.js';
import { shortName } from '../../../fhir/canonical.js';
import { placeOf } from '../../../fhir/profile/occurrences.js';
import { firstString } from '../../../fhir/select.js';
import { type Concept, terminologyOf } from '../../../fhir/terminology/terminology.js';
import { isObject } from '../../../fhir/value.js';
import { replaceValue } from '../edit.js';
import { codedAs } from './example.js';
import { chooseValue, type SiteBreaker } from './site.js';

const foreignCode: Concept = { system: 'https://journal.test/fhir/CodeSystem/lokal', code: 'lokal' };
const mediaTypes = 'http://hl7.org/fhir/ValueSet/mimetypes';
const mediaType: Concept = { system: 'urn:ietf:bcp:13', code: 'application/zip' };

/** HL7's shared code systems start the codes that only group others with an underscore. */
const isUsable = ({ code }: Concept): boolean => !code.startsWith('_');

/** A real code that the value set leaves out comes first: it breaks the binding and nothing else. */
export const wrongCode: SiteBreaker = (site, draft) => {
  const { id, binding, base } = site.element;
  if (!binding) return undefined;
  const terminology = terminologyOf(draft.release.definitions);
  const coded = chooseValue(site, draft);
  const isPlain = isPrimitiveType(coded.type);
  const system = firstString(coded.value, 'system') ?? firstString(coded.value, 'coding', 'system');
  const siblings = [...(terminology.codeSystem(system ?? '')?.codes.keys() ?? [])].map((code) => ({ system, code }));
  const allowedByBase = base?.valueSet === mediaTypes ? [mediaType] : terminology.expand(base?.valueSet ?? '');
  const isOutside = (concept: Partial<Concept>): concept is Concept =>
    terminology.contains(binding.valueSet, isPlain ? undefined : concept.system, concept.code ?? '') === false;
  const real = [...(allowedByBase ?? []), ...siblings].filter(isOutside).filter(isUsable).slice(0, 3);
  const madeUp = coded.type === 'uri' ? { ...foreignCode, code: foreignCode.system } : foreignCode;
  const concept = draft.choose([...real, madeUp, ...(system === undefined ? [] : [{ ...foreignCode, system }])]);
  const value = codedAs(coded.type, concept);
  const isQuantity = isObject(coded.value) && isObject(value) && !coded.type.startsWith('Cod');
  replaceValue(coded, isQuantity ? Object.assign(coded.value as object, value) : value);
  const description = `${id} has the code "${concept.code}", which is not in ${shortName(binding.valueSet)}.`;
  return { description, at: placeOf(coded) };
};
