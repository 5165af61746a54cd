import { listOf, quote } from '../../../fhir/wording.js';
import { isUuid } from '../reading/values.js';
import { type EnvelopeFault, envelopeRules } from './rules.js';
import { envelopeNamespace, type XmlElement } from './tree.js';

/** The children of each element, in order: `?` is optional, `*` is up to five, and `|` is a choice. */
const contents = new Map<string, string[]>([
  ['VANSEnvelope', ['SenderID', 'ReceiverID', 'EnvelopeIdentifier', 'SentDateTime', 'Message|Receipt']],
  ['Message', ['MetaInformation', 'Data']],
  ['MetaInformation', ['Identifier', 'Processing?', 'Document', 'Transport?']],
  ['OriginalMessage', ['Identifier', 'Processing?', 'Document', 'Transport?']],
  ['Processing', ['ProviderIdentifier', 'ServiceIdentifier']],
  ['Document', ['Format', 'Name', 'Version?', 'SizeInBytes']],
  ['Transport', ['Type?', 'TransformMessage', 'ServiceTag*']],
  ['Receipt', ['NegativeVans|NegativeMessage|PositiveMessage']],
  ['NegativeVans', ['Error', 'OriginalEnvelopeIdentifier', 'OriginalMessage?']],
  ['NegativeMessage', ['Error', 'OriginalEnvelopeIdentifier', 'OriginalMessage']],
  ['PositiveMessage', ['OriginalEnvelopeIdentifier', 'OriginalMessage']],
  ['Error', ['Code?', 'Description']],
]);

type ValueFormat = [description: string, fits: (text: string) => boolean];

const uuid: ValueFormat = ['a UUID', isUuid];
const matching = (description: string, pattern: RegExp): ValueFormat => [
  description,
  (text) => pattern.test(text.trim()),
];
const upTo = (length: number): ValueFormat => [
  `1 to ${length} characters`,
  (text) => text.trim() !== '' && text.trim().length <= length,
];
const wholeNumber = matching('a whole number', /^\+?\d{1,10}$/);

const formats = new Map<string, ValueFormat>([
  ['SenderID', upTo(18)],
  ['ReceiverID', upTo(18)],
  ['EnvelopeIdentifier', uuid],
  ['OriginalEnvelopeIdentifier', uuid],
  ['Identifier', uuid],
  [
    'SentDateTime',
    matching(
      'a date and time',
      /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-4]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?$/,
    ),
  ],
  ['ProviderIdentifier', upTo(255)],
  ['ServiceIdentifier', upTo(255)],
  ['Name', upTo(255)],
  ['Version', upTo(255)],
  ['SizeInBytes', wholeNumber],
  ['TransformMessage', matching('true or false', /^(?:true|false|0|1)$/)],
  ['ServiceTag', upTo(70)],
  ['Code', wholeNumber],
  ['Description', upTo(512)],
]);

const endPointType: [string, ValueFormat] = ['EndPointType', matching('EAN, CVR or VANS', /^(?:EAN|CVR|VANS)$/)];
const attributes = new Map<string, [name: string, ValueFormat]>([
  ['SenderID', endPointType],
  ['ReceiverID', endPointType],
  ['ServiceTag', ['name', upTo(70)]],
]);

type Report = (at: XmlElement, message: string, missingChild?: string) => void;

function checkValue(element: XmlElement, report: Report): void {
  const { name, text } = element;
  const [description, fits] = formats.get(name) ?? [];
  if (fits && !fits(text)) report(element, `${name} is ${quote(text)}, but it must be ${description}.`);
  const [attribute, format] = attributes.get(name) ?? [];
  if (!attribute || !format) return;
  const value = element.attributes.get(attribute);
  if (value === undefined) report(element, `${name} has no attribute ${attribute}.`);
  else if (!format[1](value))
    report(element, `The ${attribute} of ${name} is ${quote(value)}, but it must be ${format[0]}.`);
}

function checkElement(element: XmlElement, report: Report): void {
  const slots = (contents.get(element.name) ?? []).map((slot) => ({
    names: slot.replace(/[?*]$/, '').split('|'),
    required: !/[?*]$/.test(slot),
    most: slot.endsWith('*') ? 5 : 1,
    count: 0,
  }));
  checkValue(element, report);
  let furthest: { position: number; name: string } | undefined;
  for (const child of element.children) {
    const position = slots.findIndex(({ names }) => names.includes(child.name));
    const slot = slots[position];
    if (!slot) {
      report(child, `${quote(child.name)} is no element of ${element.name}.`);
      continue;
    }
    if (child.namespace !== element.namespace)
      report(child, `${child.name} is not in the namespace of ${element.name}.`);
    if (++slot.count === slot.most + 1)
      report(child, `${element.name} has more than ${slot.most} of ${listOf(slot.names, 'and')}.`);
    if (furthest && position < furthest.position) report(child, `${child.name} belongs before ${furthest.name}.`);
    else furthest = { position, name: child.name };
    checkElement(child, report);
  }
  for (const { names, required, count } of slots) {
    if (required && count === 0) report(element, `${element.name} has no ${listOf(names, 'or')}.`, names[0]);
  }
}

export function structureFaults(root: XmlElement): EnvelopeFault[] {
  const faults: EnvelopeFault[] = [];
  const report: Report = ({ path, offset }, message, missingChild) => {
    faults.push({
      rule: envelopeRules.structure,
      path: missingChild ? `${path}.${missingChild}` : path,
      offset,
      message,
    });
  };
  if (root.namespace !== envelopeNamespace)
    report(root, `The envelope's namespace is ${quote(root.namespace)}, not ${envelopeNamespace}.`);
  checkElement(root, report);
  return faults;
}
