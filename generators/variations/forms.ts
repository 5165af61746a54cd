import { baseProfilePrefix } from '../../fhir/canonical.js';
import type { CodeSystem } from '../../fhir/profile/definition.js';
import { firstString, has, objects, strings } from '../../fhir/select.js';
import { terminologyOf } from '../../fhir/terminology/terminology.js';
import { type FhirObject, isObject, isResource, type Resource } from '../../fhir/value.js';
import { words } from '../../fhir/wording.js';
import { xhtmlNamespace } from '../../fhir/xml/text.js';
import { extensionUrls, guideBase } from '../../profiles/codes/urls.js';
import { replaceValue } from '../breakers/edit.js';
import { isFreeText, type Spot, spotsOf } from '../breakers/spots.js';
import { tinyFile } from '../building/files.js';
import { type Copy, family, objectsOfType, r4Page, type Variation } from './variation.js';

const hourMs = 3_600_000;

function timeSpots({ message }: Copy): Spot[] {
  return spotsOf({ resource: message.bundle }).filter(
    ({ type, value }) => (type === 'dateTime' || type === 'instant') && String(value).includes('T'),
  );
}

/** Writes each time in the message anew. */
function timesAs(write: (instant: number) => string): Partial<Variation> {
  return {
    change: (copy) => timeSpots(copy).forEach((spot) => replaceValue(spot, write(Date.parse(String(spot.value))))),
  };
}

function inZone(zone: string, fraction: string = ''): Partial<Variation> {
  const [hours = 0, minutes = 0] = zone === 'Z' ? [] : zone.slice(1).split(':').map(Number);
  const offset = (zone.startsWith('-') ? -1 : 1) * (hours + minutes / 60) * hourMs;
  return timesAs((instant) => new Date(instant + offset).toISOString().slice(0, 19) + fraction + zone);
}

const time = family({
  kind: 'form',
  source: r4Page('datatypes.html#dateTime'),
  hint: 'Parse a time as ISO 8601 with any zone and any number of decimals, and compare instants, not texts.',
});

/** A second way leaves out the resources that invariants are most often particular about. */
function inEachMeta(change: (meta: FhirObject, resource: Resource, copy: Copy) => void): Partial<Variation> {
  return {
    ways: 2,
    change(copy) {
      const { bundle, resources } = copy.message;
      for (const resource of [bundle, ...resources]) {
        const isSpared = copy.way > 0 && ['MessageHeader', 'Provenance'].includes(resource.resourceType);
        if (isObject(resource.meta) && !isSpared) change(resource.meta, resource, copy);
      }
    },
  };
}

const canonical = family({
  kind: 'form',
  source: r4Page('references.html#canonical'),
  hint: 'Tell the kind of message by its event. A resource may declare no profile, or several, with or without a version.',
});

function withDisplays(nameOf: (system: CodeSystem, code: string) => string | undefined): Partial<Variation> {
  function change({ message, release }: Copy): void {
    for (const { value } of objectsOfType(message, 'Coding')) {
      const system = terminologyOf(release.definitions).codeSystem(firstString(value.system) ?? '');
      const display = system && nameOf(system, firstString(value.code) ?? '');
      if (display) value.display = display;
    }
  }
  return { change };
}

const coded = family({
  kind: 'company',
  source: r4Page('datatypes.html#Coding'),
  hint: 'Go by the system and the code, never by the display.',
});

const narrative = family({
  kind: 'form',
  source: r4Page('narrative.html'),
  hint: 'A narrative is any safe XHTML. Take the data from the elements, and keep the narrative apart from them.',
});

function inNarratives(change: (content: string) => string, attributes: string = ''): Partial<Variation> {
  const parts = /^<div[^>]*>([^]*)<\/div>$/;
  return {
    retell: (text) =>
      void (text.div = firstString(text.div)?.replace(
        parts,
        (_, content: string) => `<div xmlns="${xhtmlNamespace}"${attributes}>${change(content)}</div>`,
      )),
  };
}

const wrapped = (names: string): string =>
  words(names)
    .map((name) => `<${name}>Se</${name}>`)
    .join('');
const everyTag = [
  wrapped('h1 h3 h4 h5 h6 address'),
  `<blockquote><p>${wrapped('span b em strong small big sub sup code tt dfn q var abbr acronym cite kbd samp')}<br/></p></blockquote>`,
  `<ol>${wrapped('li')}</ol><dl>${wrapped('dt dd')}</dl>`,
  `<table>${wrapped('caption')}<col/><tr>${wrapped('td')}</tr></table>`,
].join('');

const primitive = family({
  kind: 'company',
  source: r4Page('json.html#primitive'),
  hint: 'Any element may have an id and extensions. In JSON, those of a primitive stand beside it, under its name with a "_" first.',
});

export const originalText: FhirObject = {
  url: `${baseProfilePrefix}originalText`,
  valueString: 'Som skrevet i journalen',
};

/** Gives each text that a person entered, or each code and time, what an element may have beside its value. */
function onPrimitives(fits: (spot: Spot) => boolean, extras: (index: number) => FhirObject): Partial<Variation> {
  function change({ message }: Copy): void {
    spotsOf({ resource: message.bundle })
      .filter((spot) => spot.property.primitive && fits(spot))
      .forEach(({ holder, name, index }, count) => {
        const list = holder[name];
        if (index === undefined) holder[`_${name}`] = extras(count);
        // Only the last of a list gets any, so that JSON must pad the others with null.
        else if (Array.isArray(list) && index === list.length - 1)
          holder[`_${name}`] = [...list.slice(1).map(() => null), extras(count)];
      });
  }
  return { change };
}

const isEntered = (spot: Spot): boolean => isFreeText(spot) && !spot.label.includes('.extension.');

export const formVariations: Variation[] = [
  time('times-utc', 'The times end in Z.', inZone('Z')),
  time('times-zero-offset', 'The times end in +00:00.', inZone('+00:00')),
  time('times-west', 'The times have a zone west of Greenwich, as in Greenland.', inZone('-02:00')),
  time('times-half-hour', 'The times have a zone with minutes.', inZone('+05:45')),
  time('times-far-east', 'The times have the zone +13:45, in which it is often tomorrow.', inZone('+13:45')),
  time('times-mixed-zones', 'The times have different zones, so that their texts sort otherwise than their instants.', {
    change(copy) {
      const instants = spotsOf({ resource: copy.message.bundle })
        .filter(({ type }) => type === 'dateTime')
        .map(({ value }) => Date.parse(String(value)));
      const newest = Math.max(...instants.filter(Number.isFinite));
      const write = (instant: number, hours: number, zone: string): string =>
        new Date(instant + hours * hourMs).toISOString().slice(0, 19) + zone;
      timesAs((instant) => (instant >= newest ? write(instant, -11, '-11:00') : write(instant, 13, '+13:00'))).change?.(
        copy,
      );
    },
  }),
  ...[1, 2, 3, 6, 7, 9].map((digits) =>
    time(
      `times-decimals-${digits}`,
      `The seconds are given to decimal place ${digits}.`,
      inZone(digits % 2 ? '+01:00' : 'Z', `.${'000123456'.slice(0, digits)}`),
    ),
  ),

  ...(
    [
      ['minute', 1000],
      ['second', 1],
    ] as const
  ).map(([unit, stepMs]) =>
    time(`times-in-one-${unit}`, `All the times lie within one ${unit}.`, {
      kind: 'extent',
      hint: 'Tell things apart by their identifiers, never by their times.',
      change(copy) {
        const inOrder = [...new Set(timeSpots(copy).map(({ value }) => Date.parse(String(value))))].sort(
          (a, b) => a - b,
        );
        const minute = Math.floor((inOrder.at(-1) ?? 0) / 60_000) * 60_000;
        timesAs((instant) => new Date(minute + inOrder.indexOf(instant) * stepMs).toISOString()).change?.(copy);
      },
    }),
  ),
  canonical(
    'profiles-versioned',
    'Each meta.profile ends in "|" and a version.',
    inEachMeta((meta, _, { release }) => {
      const versionOf = (url: string): string | undefined =>
        Object.entries(release.pins).find(([guide]) => url.startsWith(guideBase(guide)))?.[1];
      meta.profile = strings(meta.profile).map((url) =>
        url.includes('|') || !versionOf(url) ? url : `${url}|${versionOf(url)}`,
      );
    }),
  ),
  canonical(
    'profiles-several',
    "Each resource declares R4's own profile before MedCom's.",
    inEachMeta((meta, { resourceType }) => {
      meta.profile = [baseProfilePrefix + resourceType, ...strings(meta.profile)];
    }),
  ),
  canonical(
    'profiles-undeclared',
    'Resources declare no profile.',
    inEachMeta((meta, resource) => {
      delete meta.profile;
      if (Object.keys(meta).length === 0) delete resource.meta;
    }),
  ),
  {
    name: 'endpoints-other',
    kind: 'form',
    summary: 'The endpoints are URLs that do not hold a SOR id.',
    source: r4Page('messageheader.html'),
    hint: 'Take the parties from the organisations that the header refers to, not from its endpoints.',
    breaks: ['written/source-endpoint'],
    needsHeader: true,
    change({ message }) {
      const [header] = message.ofType('MessageHeader');
      objects([header?.source ?? null, header?.destination ?? null]).forEach(
        (end, index) => (end.endpoint = `https://besked.test/fhir/${index}?kanal=vans&v=2`),
      );
    },
  },

  coded(
    'displays',
    'The codings have displays.',
    withDisplays(({ codes }, code) => codes.get(code)),
  ),
  coded('displays-danish', 'The codings have Danish displays.', {
    ...withDisplays(({ designations }, code) => designations?.get(code)?.[0]),
    mayBeRefused: 'A validator that is set to English alone refuses a Danish display.',
  }),

  narrative('narratives-absent', 'No resource has a narrative.', {
    retell: (_, resource) => void delete resource.text,
    breaks: ['written/narrative'],
  }),
  narrative('narratives-brief', 'The narratives say next to nothing.', {
    ...inNarratives(() => 'Se data.'),
    breaks: ['written/narrative-content'],
  }),
  narrative(
    'narratives-rich',
    'The narratives have nested divs, tables, lists, styles, links and an image.',
    inNarratives(
      (content) =>
        `<div class="kort" style="color: #333"><h2>Oversigt</h2>${content}</div><table border="1"><thead><tr><th>Felt</th></tr></thead><tbody><tr><td colspan="1">&#160;<i>Se</i> <a href="https://journal.test/vis?a=1&amp;b=2">journalen</a></td></tr></tbody></table><ul><li>Et</li></ul><pre>  a\n  b</pre><hr/><img src="data:image/png;base64,${tinyFile('image/png')}" alt="Flag"/>`,
    ),
  ),
  narrative(
    'narratives-every-tag',
    'The narratives have every other element of XHTML that R4 allows.',
    inNarratives((content) => `${content}${everyTag}`),
  ),
  narrative('narratives-language', 'The resources and their narratives say that they are in Danish.', {
    retell(text, resource) {
      resource.language = 'da';
      inNarratives(String, ' lang="da" xml:lang="da"').retell?.(text, resource);
    },
  }),
  narrative('narratives-extensions', 'The narratives have the status "extensions".', {
    retell: (text) => void (text.status = 'extensions'),
  }),

  primitive(
    'extended-texts',
    'Texts and names have extensions.',
    onPrimitives(isEntered, () => ({ extension: [originalText] })),
  ),
  primitive(
    'extended-times',
    'Times have extensions.',
    onPrimitives(
      ({ type }) => type === 'dateTime' || type === 'instant',
      () => ({ extension: [originalText] }),
    ),
  ),
  primitive('value-absent', 'A given name has only an extension, so that JSON has a null in the list.', {
    change({ message }) {
      for (const { value: name } of objectsOfType(message, 'HumanName').filter(
        ({ value }) => has(value, 'given') && !value._given,
      )) {
        const given = strings(name.given);
        const absent = { extension: [{ url: extensionUrls.dataAbsentReason, valueCode: 'unknown' }] };
        Object.assign(name, { given: [...given, null], _given: [...given.map(() => null), absent] });
      }
    },
  }),
  primitive('element-ids', 'Elements have ids.', {
    change(copy) {
      onPrimitives(isEntered, (index) => ({ id: `tekst-${index}` })).change?.(copy);
      spotsOf({ resource: copy.message.bundle }).forEach(({ value, type }, index) => {
        if (isObject(value) && !isResource(value) && type !== 'Narrative') value.id = `del-${index}`;
      });
    },
  }),
];
