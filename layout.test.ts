import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packagePath } from './io/package-root.js';
import { standardNamed, standards } from './profiles/standards.js';

/** What each folder's source may import, besides itself. Tests may import anything. */
const mayImport = {
  io: [],
  fhir: ['io'],
  profiles: ['io', 'fhir'],
  generators: ['io', 'fhir', 'profiles'],
  reports: ['io', 'fhir/finding.js'],
  suites: ['io', 'fhir', 'profiles', 'generators', 'reports'],
  adapters: ['io', 'fhir', 'profiles', 'generators', 'reports', 'suites'],
  cli: ['io', 'fhir', 'profiles', 'generators', 'reports', 'suites', 'adapters'],
};

function sourcesIn(folder) {
  return readdirSync(packagePath(folder), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .map((file) => ({ file, text: readFileSync(packagePath(file), 'utf8') }));
}

function filesWith(pattern, ...folders) {
  return folders.flatMap(sourcesIn).flatMap(({ file, text }) => (pattern.test(text) ? file : []));
}

/** Type-only and dynamic imports count too. */
function importsIn(folder) {
  return sourcesIn(folder).flatMap(({ file, text }) =>
    [...text.matchAll(/\b(?:from|import)[ (]'(\.[^']+)'/g)].map(([, path]) => ({
      file,
      target: posix.join(posix.dirname(file), path),
    })),
  );
}

it.each(Object.entries(mayImport))('keeps the imports of %s/ running one way', (folder, others) => {
  const imports = importsIn(folder);
  const isAllowed = (target) => [folder, ...others].some((allowed) => `${target}/`.startsWith(`${allowed}/`));
  expect(imports).not.toEqual([]);
  expect(imports.filter(({ target }) => !isAllowed(target))).toEqual([]);
});

it.each(['cli', 'reports', 'io'])('has no import cycle in %s/', (folder) => {
  const imports = importsIn(folder);
  const visited = new Set();
  const cyclesFrom = (file, trail) => {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file].join(' → ')];
    if (visited.has(file)) return [];
    visited.add(file);
    const own = imports.filter((each) => each.file === file);
    return own.flatMap(({ target }) => cyclesFrom(target.replace(/\.js$/, '.ts'), [...trail, file]));
  };
  expect(imports.flatMap(({ file }) => cyclesFrom(file, []))).toEqual([]);
});

it('keeps MedCom out of fhir/', () => {
  expect(filesWith(/medcom/i, 'fhir')).toEqual([]);
});

it('leaves printing to the commands', () => {
  const printing = /(?<![.\w])(?:console\.\w+\(|process\.std(?:out|err)\b)/;
  expect(filesWith(printing, 'fhir', 'profiles', 'generators', 'suites', 'reports')).toEqual([]);
});

const layers = ['fhir', 'profiles', 'generators', 'suites', 'reports'];

/** Where a standard may be named outside its own folders. */
const lists = ['profiles/standards.ts', 'generators/standards.ts', 'generators/order.ts', 'suites/standards.ts'];
/** What MedCom has published in a shared package with a standard's name in it. */
const sharedFacts = [
  'profiles/codes/messaging-codes.ts',
  'profiles/messaging/message-definition.ts',
  'profiles/messaging/organizations.ts',
];

describe.each(standards)('$title', ({ name, title }) => {
  const spelling = new RegExp(title.replace(/(?<=.)(?=[A-Z])/g, '[ _-]?'), 'i');
  const folderOf = (file) => file.split('/')[1];
  const outside = filesWith(spelling, ...layers).filter((file) => folderOf(file) !== name);

  it('has a home in each layer', () => {
    for (const layer of ['profiles', 'generators', 'suites']) expect(sourcesIn(`${layer}/${name}`)).not.toEqual([]);
  });

  it('is named by no machinery', () => {
    const isMachinery = (file) => ![...lists, ...sharedFacts].includes(file) && !standardNamed(folderOf(file));
    expect(outside.filter(isMachinery)).toEqual([]);
  });

  it('is named in at most six files outside its folders', () => {
    expect(outside.length, outside.join(' ')).toBeLessThanOrEqual(6);
  });
});

it('gives no two exported types one name', () => {
  const names = Object.keys(mayImport)
    .flatMap(sourcesIn)
    .flatMap(({ text }) => [...text.matchAll(/^export (?:type|interface|class) (\w+)/gm)].map(([, name]) => name));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
