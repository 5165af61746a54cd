import { propertyName } from '../../../fhir/base/model.js';
import { placeOf } from '../../../fhir/profile/occurrences.js';
import { clone, type FhirObject, isObject, isResource } from '../../../fhir/value.js';
import { capitalise } from '../../../fhir/wording.js';
import type { Breaker } from '../breaker.js';
import { removeElement, replaceValue, resourcesOf } from '../edit.js';
import { chooseObject, chooseSpot, damageAt, isFreeText, misstate, type Spot, spotsOf } from '../spots.js';
import { plainValue } from '../structural/plain-value.js';

const isRequiredPrimitive = ({ property: { primitive, element }, holder }: Spot): boolean =>
  primitive && element.min > 0 && Object.keys(holder).length > 1;
const isSingleText = (spot: Spot): boolean => isFreeText(spot) && spot.index === undefined;

export const structureBreakers: Breaker[] = [
  {
    rule: 'fhir/unknown-element',
    name: 'made-up',
    apply(draft) {
      const node = draft.choose(resourcesOf(draft).toReversed());
      node.journalNumber = '4711';
      const description = `${node.resourceType} has an element "journalNumber", which R4 does not define.`;
      return { description, at: { node, child: 'journalNumber' } };
    },
  },
  {
    rule: 'fhir/unknown-element',
    name: 'wrong-case',
    apply(draft) {
      const { holder, name, value, label } = chooseSpot(draft, isSingleText);
      const child = capitalise(name);
      removeElement(holder, name);
      holder[child] = value;
      return { description: `${label} is written as "${child}".`, at: { node: holder, child } };
    },
  },
  {
    rule: 'fhir/unknown-resource',
    apply(draft) {
      const node = draft.choose(resourcesOf(draft).toReversed());
      node.resourceType += 'Resource';
      return { description: `A resource has the type "${node.resourceType}", which R4 does not define.`, at: { node } };
    },
  },
  {
    rule: 'fhir/required',
    apply(draft) {
      const spot = chooseSpot(draft, isRequiredPrimitive);
      removeElement(spot.holder, spot.name);
      return damageAt(spot, 'is missing');
    },
  },
  {
    rule: 'fhir/null',
    format: 'json',
    apply: (draft) => misstate(chooseSpot(draft, isSingleText), null, 'where it should be left out'),
  },
  {
    rule: 'fhir/empty',
    name: 'text',
    apply: (draft) => misstate(chooseSpot(draft, isSingleText), '', 'where it should be left out'),
  },
  {
    rule: 'fhir/empty',
    name: 'list',
    format: 'json',
    apply(draft) {
      const isBare = ({ resourceType, extension }: FhirObject): boolean => resourceType !== 'Bundle' && !extension;
      const node = draft.choose(resourcesOf(draft).filter(isBare));
      node.extension = [];
      return { description: `${node.resourceType}.extension is an empty array.`, at: { node, child: 'extension' } };
    },
  },
  {
    rule: 'ele-1',
    apply(draft) {
      const spot = chooseObject(draft, 'Narrative');
      replaceValue(spot, {});
      return damageAt(spot, 'has neither a value nor children');
    },
  },
  {
    rule: 'fhir/list',
    format: 'json',
    apply(draft) {
      const isOnlyItem = ({ holder, name }: Spot): boolean => Array.isArray(holder[name]) && holder[name].length === 1;
      const spot = chooseSpot(draft, (spot) => isObject(spot.value) && isOnlyItem(spot));
      spot.holder[spot.name] = spot.value;
      return damageAt({ ...spot, index: undefined }, 'may repeat, but is not an array');
    },
  },
  {
    rule: 'fhir/repeated',
    name: 'twice',
    apply(draft) {
      const spot = chooseSpot(draft, isSingleText);
      replaceValue(spot, [spot.value, clone(spot.value)]);
      return damageAt(spot, 'may not repeat, but is given twice');
    },
  },
  {
    rule: 'fhir/repeated',
    name: 'array',
    format: 'json',
    apply(draft) {
      const spot = chooseSpot(draft, isSingleText);
      replaceValue(spot, [spot.value]);
      return damageAt(spot, 'may not repeat, but is an array of one');
    },
  },
  {
    rule: 'fhir/value-type',
    name: 'number-for-text',
    format: 'json',
    apply(draft) {
      const spot = chooseSpot(draft, ({ type, value }) => type === 'string' && /^[1-9]\d{0,14}$/.test(String(value)));
      return misstate(spot, Number(spot.value), 'a number where R4 has a string');
    },
  },
  ...['decimal', 'boolean'].map((quoted): Breaker => ({
    rule: 'fhir/value-type',
    name: `quoted-${quoted}`,
    format: 'json',
    further: true,
    apply(draft) {
      const spot = chooseSpot(draft, ({ type }) => type === quoted);
      return misstate(spot, String(spot.value), `a string where R4 has a ${quoted}`);
    },
  })),
  {
    rule: 'fhir/value-type',
    name: 'text-for-boolean',
    apply: (draft) =>
      misstate(
        chooseSpot(draft, ({ type }) => type === 'boolean'),
        'nej',
        'where R4 has true or false',
      ),
  },
  {
    rule: 'fhir/value-type',
    name: 'text-for-reference',
    apply(draft) {
      const spot = chooseObject(draft, 'Reference', ({ reference }) => reference !== undefined);
      return misstate(spot, String(spot.value.reference), 'a string where R4 has a Reference');
    },
  },
  {
    rule: 'fhir/choice',
    apply(draft) {
      const spot = chooseSpot(draft, ({ property, holder }) => property.element.types.length > 1 && isResource(holder));
      const { element } = spot.property;
      const type = draft.choose(element.types.filter((other) => other !== spot.type));
      const child = propertyName(element, type);
      spot.holder[child] = plainValue(type);
      return { description: `${spot.label} has ${child} beside it.`, at: { node: spot.holder, child } };
    },
  },
  {
    rule: 'fhir/duplicate-id',
    apply(draft) {
      const resource = draft.choose(resourcesOf(draft).toReversed());
      const isPart = ({ holder, value, type }: Spot): boolean =>
        holder === resource && isObject(value) && !['Meta', 'Narrative', 'Resource'].includes(type);
      const [first, second] = spotsOf(draft).filter(isPart) as Spot<FhirObject>[];
      if (!first || !second) return undefined;
      first.value.id = second.value.id = 'a1';
      return { description: `Two elements of one ${resource.resourceType} have the id "a1".`, at: placeOf(second) };
    },
  },
];
