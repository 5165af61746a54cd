function on(page: string): (summary: string, fix: string) => { page: string; summary: string; fix: string } {
  return (summary, fix) => ({ page, summary, fix });
}

const datatype = (name: string): ReturnType<typeof on> => on(`datatypes.html#${name}`);
const resource = (name: string): ReturnType<typeof on> => on(`${name.toLowerCase()}.html#invs`);
const [bundle, contained, timing] = [resource('Bundle'), resource('DomainResource'), datatype('Timing')];
const narrative = on('narrative.html#xhtml');
const ucumFix = 'Give a code, with the system http://unitsofmeasure.org.';

/** R4's invariants on the datatypes and resources that messages and documents use. `fhir/invariant` has the rest. */
export const invariantRules = {
  'fhir/invariant': on('conformance-rules.html#constraints')(
    'The invariants that R4 puts on its other resources and datatypes hold.',
    "Look up the invariant's key on R4's page for the resource or datatype.",
  ),
  'ele-1': on('element.html')('An element has a value or children.', 'Leave out an element that has nothing in it.'),
  'ext-1': on('extensibility.html#extension')(
    'An extension has either a value or extensions of its own.',
    'Give it exactly one of the two.',
  ),
  'ref-1': on('references.html#contained')(
    'A reference that starts with "#" names a contained resource.',
    'Contain the resource, or refer to its entry in the Bundle.',
  ),
  'txt-1': narrative(
    'A narrative uses only basic formatting: no scripts, forms, frames or event attributes.',
    'Remove the element or attribute.',
  ),
  'txt-2': narrative('A narrative has some text or an image.', 'Write what the resource says into the div.'),
  'att-1': datatype('Attachment')('An attachment with data has a content type.', 'Add contentType.'),
  'cpt-2': datatype('ContactPoint')('A contact point with a value has a system.', 'Add a system, such as "phone".'),
  'per-1': datatype('Period')('A period does not end before it starts.', 'Correct the start or the end.'),
  'qty-3': datatype('Quantity')("A quantity with a unit's code has a system.", 'Add the system of the unit.'),
  'sqty-1': datatype('SimpleQuantity')('A simple quantity has no comparator.', 'Remove the comparator.'),
  'rng-2': datatype('Range')(
    "A range's low is not above its high, and has the same unit.",
    'Correct the low or the high.',
  ),
  'rat-1': datatype('Ratio')(
    'A ratio has both a numerator and a denominator, or else only an extension.',
    'Add the missing part.',
  ),
  'age-1': datatype('Age')('An age is above zero and has a UCUM unit.', ucumFix),
  'cnt-3': datatype('Count')('A count is a whole number with the UCUM unit "1".', ucumFix),
  'dis-1': datatype('Distance')('A distance has a UCUM unit.', ucumFix),
  'drt-1': datatype('Duration')('A duration with a code has a value and a UCUM unit.', ucumFix),
  'exp-1': on('metadatatypes.html#Expression')('An Expression has an expression or a reference.', 'Add one of them.'),
  'tim-1': timing('A timing with a duration has its unit.', 'Add durationUnit.'),
  'tim-2': timing('A timing with a period has its unit.', 'Add periodUnit.'),
  'tim-4': timing("A timing's duration is not negative.", 'Correct the duration.'),
  'tim-5': timing("A timing's period is not negative.", 'Correct the period.'),
  'tim-6': timing('A timing with periodMax has a period.', 'Add period.'),
  'tim-7': timing('A timing with durationMax has a duration.', 'Add duration.'),
  'tim-8': timing('A timing with countMax has a count.', 'Add count.'),
  'tim-9': timing('A timing with an offset has a "when" that is not a meal itself.', 'Add "when", or remove offset.'),
  'tim-10': timing('A timing does not have both timeOfDay and "when".', 'Keep one of them.'),
  'dom-2': contained('A contained resource contains no others.', 'Move the inner resource up beside it.'),
  'dom-3': contained(
    'A contained resource is referred to from its container, or refers to it.',
    'Refer to it as "#id", or remove it.',
  ),
  'dom-4': contained('A contained resource has no meta.versionId or meta.lastUpdated.', 'Remove them.'),
  'dom-5': contained('A contained resource has no security label.', 'Put the label on its container.'),
  'bdl-1': bundle('Only a search result or a history has a total.', 'Remove total.'),
  'bdl-2': bundle('Only the entries of a search result have "search".', 'Remove it from the entry.'),
  'bdl-3': bundle(
    'Entries have a request in a batch, a transaction or a history, and nowhere else.',
    'Remove the request from an entry of a message.',
  ),
  'bdl-4': bundle(
    'Entries have a response in the response to a batch or transaction or in a history, and nowhere else.',
    'Remove the response from an entry of a message.',
  ),
  'bdl-5': bundle('An entry has a resource, a request or a response.', 'Add the resource, or remove the entry.'),
  'bdl-7': bundle(
    'No two entries have the same fullUrl, unless their versions differ.',
    'Include each resource once, and let all references point at that entry.',
  ),
  'bdl-8': bundle('A fullUrl names no version.', 'Remove "/_history/…" from the fullUrl.'),
  'bdl-9': bundle('A document Bundle is named by an identifier, complete with its system.', 'Add Bundle.identifier.'),
  'bdl-10': bundle('A document has a timestamp.', 'Add Bundle.timestamp.'),
  'bdl-11': bundle('A document starts with a Composition.', 'Make the Composition the first entry.'),
  'bdl-12': bundle('A message starts with a MessageHeader.', 'Make the newest MessageHeader the first entry.'),
  'cmp-1': resource('Composition')('A section has a text, entries or sections.', 'Add a text, or remove the section.'),
  'cmp-2': resource('Composition')('A section with entries gives no reason for being empty.', 'Remove emptyReason.'),
  'con-1': resource('Condition')("A condition's stage has a summary or an assessment.", 'Add one of them.'),
  'con-2': resource('Condition')("A condition's evidence has a code or details.", 'Add one of them.'),
  'con-4': resource('Condition')(
    'A condition that has abated is inactive, in remission or resolved.',
    'Correct clinicalStatus, or remove the abatement.',
  ),
  'con-5': resource('Condition')('A condition that was entered in error has no clinical status.', 'Remove it.'),
  'ctm-1': resource('CareTeam')(
    'Only a participant who is a Practitioner acts on behalf of an organisation.',
    'Remove onBehalfOf.',
  ),
  'md-1': resource('MessageDefinition')('The max of a focus is "*" or a number above zero.', 'Correct max.'),
  'obs-3': resource('Observation')('A reference range has a low, a high or a text.', 'Add one of them.'),
  'obs-6': resource('Observation')(
    'An observation with a value gives no reason for its absence.',
    'Remove dataAbsentReason or the value.',
  ),
  'obs-7': resource('Observation')(
    'An observation with a value has no component with its own code.',
    'Give the value in one place.',
  ),
  'org-1': resource('Organization')('An organisation has a name or an identifier.', 'Add one of them.'),
  'org-2': resource('Organization')('An organisation has no home address.', 'Change the use to "work", or remove it.'),
  'org-3': resource('Organization')('An organisation has no home telecom.', 'Change the use to "work", or remove it.'),
  'pat-1': resource('Patient')(
    "A patient's contact has a name, a telecom, an address or an organisation.",
    'Add one of them.',
  ),
};
