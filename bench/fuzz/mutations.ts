import fc from 'fast-check';
import { clone, Decimal, type FhirObject, type FhirValue, isObject } from '../../fhir/value.js';

/** Pieces that mean something to one of the readers. */
const fragments = [
  [...'{}[]",:\\<>/&;=\'\n\r\t\0 -.0æ\ufeff\ud800\uffff'],
  ['null', '{}', '[]', '1e999', '37.0', '\\u0000', '"__proto__":', '"resourceType":', '//', '[['.repeat(120), 'Ã¦'],
  ['<!--', '-->', '<![CDATA[', ']]>', '<?a', '?>', '<!DOCTYPE a [', '&#0;', '&#xA;', '&a;', '<a>'.repeat(220), '</a>'],
  [' xmlns="urn:a"', ' xmlns=""', ' xmlns:a="b"', 'a:', ' value="a"', ' id="a"', '<Patient/>', '<constructor/>'],
].flat();

const position = fc.noBias(fc.nat());
const byteEdit = fc.record({
  at: position,
  atBoundary: fc.boolean(),
  removed: fc.oneof(fc.constant(0), fc.nat(3), fc.nat(400), fc.nat()),
  inserted: fc.oneof(
    fc.constant(Buffer.alloc(0)),
    fc.constantFrom(...fragments).map((fragment) => Buffer.from(fragment)),
    fc.uint8Array({ maxLength: 4 }),
    fc.record({ from: position, length: fc.nat(300) }),
  ),
});

/** The bytes with a few parts cut out, put in or repeated. */
export function editedBytes(originals: fc.Arbitrary<Buffer>): fc.Arbitrary<Buffer> {
  return fc.tuple(originals, fc.array(byteEdit, { minLength: 1, maxLength: 3 })).map(([original, edits]) =>
    edits.reduce((bytes, { at, atBoundary, removed, inserted }) => {
      const anywhere = at % (bytes.length + 1);
      const start = atBoundary ? bytes.indexOf('"', anywhere) + 1 : anywhere;
      const from = 'from' in inserted ? inserted.from % (bytes.length + 1) : 0;
      const piece = 'from' in inserted ? bytes.subarray(from, from + inserted.length) : inserted;
      return Buffer.concat([bytes.subarray(0, start), piece, bytes.subarray(start + removed)]);
    }, original),
  );
}

const names = ['id', 'url', 'extension', '_id', 'value', 'resourceType', 'contained', 'entry', 'resource', 'reference'];
const awkwardNames = ['__proto__', 'constructor', 'toString', 'valueOf', 'length', '', 'a.b', 'a[0]', '_', '<a>'];
const anyName = fc.constantFrom(...names, ...awkwardNames);
const junk: fc.Arbitrary<FhirValue> = fc.oneof(
  fc.constantFrom<FhirValue>(null, true, 0, -1, 1.5, new Decimal('1.0'), '', ' ', '#', '*', [], {}, [null], [[]], [{}]),
  fc.constantFrom('Bundle', 'Patient', 'Resource', 'Element', 'Bundle.entry', 'string', ...awkwardNames, ...fragments),
  fc.tuple(anyName, fc.constantFrom<FhirValue>('a', 1, null, {})).map((entry) => Object.fromEntries([entry])),
);

type Slot = [holder: FhirObject | FhirValue[], key: string];

function slotsOf(holder: FhirValue | undefined, slots: Slot[] = []): Slot[] {
  if (!Array.isArray(holder) && !isObject(holder)) return slots;
  for (const key in holder) {
    slots.push([holder, key]);
    slotsOf(valueAt([holder, key]), slots);
  }
  return slots;
}

function valueAt([holder, key]: Slot): FhirValue {
  return (holder as FhirObject)[key] as FhirValue;
}

/** Plain assignment would not make `__proto__` a property, as parsing does. */
function put([holder, key]: Slot, value: FhirValue): void {
  Object.defineProperty(holder, key, { value: clone(value), enumerable: true, writable: true, configurable: true });
}

const treeEdit = fc.record({
  kind: fc.constantFrom('remove', 'replace', 'copy', 'wrap', 'add', 'extras'),
  at: position,
  from: position,
  name: anyName,
  value: junk,
});

/** Well-formed JSON with a few values removed, moved or put in the wrong shape. */
export function editedTree<Tree extends FhirObject>(originals: fc.Arbitrary<Tree>): fc.Arbitrary<Tree> {
  return fc.tuple(originals, fc.array(treeEdit, { minLength: 1, maxLength: 3 })).map(([original, edits]) => {
    const tree = clone(original);
    for (const { kind, at, from, name, value } of edits) {
      const slots = slotsOf(tree);
      const [slot, other] = [slots[at % slots.length], slots[from % slots.length]];
      if (!slot || !other) break;
      const [holder, key] = slot;
      if (kind === 'replace') put(slot, value);
      else if (kind === 'copy') put(slot, valueAt(other));
      else if (kind === 'wrap') put(slot, [valueAt(slot), valueAt(slot)]);
      else if (Array.isArray(holder)) holder.splice(Number(key), 1);
      else if (kind === 'remove') delete holder[key];
      else put([holder, kind === 'add' ? name : `_${key}`], value);
    }
    return tree;
  });
}
