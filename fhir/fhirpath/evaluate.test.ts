import { describe, expect, it } from 'vitest';
import { linesOf, testProfile } from '../../test-support/findings.js';
import { validateResource } from '../validate.js';
import { Decimal } from '../value.js';
import { evaluateOn } from './evaluate.js';
import { Undecidable } from './functions.js';
import { checkExpression } from './invariant.js';
import { javaRegex } from './java-regex.js';

const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'masked' }],
};
const patient = {
  resourceType: 'Patient',
  text: { status: 'generated', div: '<div xmlns="http://www.w3.org/1999/xhtml">a</div>' },
  contained: [{ resourceType: 'Organization', id: 'o', name: 'O' }],
  active: true,
  gender: 'male',
  _birthDate: absent,
  name: [{ given: ['ab', 'cd'], _given: [null, absent] }],
  managingOrganization: { reference: '#o' },
};
const genders = 'http://hl7.org/fhir/ValueSet/administrative-gender';

describe('FHIRPath', () => {
  // The truth tables of the specification, with the right side true, false and unknown.
  it.each([
    ['true and', [true], [false], []],
    ['false and', [false], [false], [false]],
    ['{} and', [], [false], []],
    ['true or', [true], [true], [true]],
    ['false or', [true], [false], []],
    ['{} or', [true], [], []],
    ['true xor', [false], [true], []],
    ['true implies', [true], [false], []],
    ['false implies', [true], [true], [true]],
    ['{} implies', [true], [], []],
  ])('%s …', (start, ...expected) => {
    expect(['true', 'false', '{}'].map((right) => evaluateOn(patient, `${start} ${right}`))).toEqual(expected);
  });

  it.each([
    ['true or true implies false', [false]],
    ['false implies true implies false', [false]],
    ['(true or true) and false', [false]],
    ['name.given[1] = /* ) or */ name.given[0 + 1] and gender', [true]],
    ["'\\' or (' // and )\n & `gender`", ["' or (male"]],
    ['iif(false or false, 1, 6 / 2)', [3]],
    ['gender as code', ['male']],
    ['%sct | %loinc | %rootResource.gender', ['http://snomed.info/sct', 'http://loinc.org', 'male']],
    ['name.given.where($index = 1)', ['cd']],
    ['name.where(family)', []],
    ['name.given.value', ['ab', 'cd']],
    ['(gender | birthDate.extension).value', ['masked', 'male']],
    ...[
      ['startsWith', 'ma', 'le', [true]],
      ['endsWith', 'le', 'ma', [false]],
      ['contains', 'al', 'x', []],
      ['matches', 'a.e', '^a', [false]],
    ].flatMap(([name, yes, no, ofSeveral]) => [
      [`gender.${name}('${yes}')`, [true]],
      [`gender.${name}('${no}')`, [false]],
      [`name.given.${name}('ab')`, ofSeveral],
      [`birthDate.${name}('a')`, [false]],
      [`active.${name}('t') | id.${name}('a') | gender.${name}({})`, []],
    ]),
    ["'#o'.resolve().name | '#none'.resolve()", ['O']],
    [`gender.memberOf('${genders}|4.0.1')`, [true]],
    [`birthDate.memberOf('${genders}')`, [false]],
    [`name.given.memberOf('${genders}')`, []],
    ["name.given.conformsTo('urn:a')", [false]],
  ])('%s gives %j', (expression, expected) => {
    expect(evaluateOn(patient, expression)).toEqual(expected);
  });

  it.each([
    ['gender = ', 'Its expression is not FHIRPath that the kit can read.'],
    ['%unknown', /^The kit cannot run its expression \(.*unknown.*\)\.$/],
    ["gender.matches('\\\\h')", 'Its regular expression needs Java.'],
    ["conformsTo('urn:a')", 'conformsTo() needs a release.'],
    ["name.conformsTo('urn:a')", 'It asks whether a part of a resource conforms to a profile.'],
    ["gender.memberOf('urn:a')", 'The value set urn:a cannot be listed offline.'],
  ])('%s has no answer', (expression, reason) => {
    expect(() => evaluateOn(patient, expression)).toThrow(Undecidable);
    expect(() => evaluateOn(patient, expression)).toThrow(reason);
  });

  it('stops at several values where one is expected', () => {
    expect(() => evaluateOn(patient, 'name.given and true')).toThrow(/^it has 2 values where one is expected$/);
  });

  it("resolves within the resource that holds the reference, and compares a decimal's value", () => {
    const observation = {
      resourceType: 'Observation',
      valueQuantity: { value: new Decimal('1.50') },
      extension: [{ valueDecimal: new Decimal('2.0') }],
    };
    const bundle = { resourceType: 'Bundle', entry: [{ resource: patient }, { resource: observation }] };
    expect(evaluateOn(bundle, 'entry.resource.managingOrganization.reference.resolve().name')).toEqual(['O']);
    expect(evaluateOn(observation, 'value.value + extension.value.value')).toEqual([3.5]);
  });

  it.each([
    ['name.given', 'extension.empty()', ['name[0].given[1]']],
    ['name', 'given', []],
    ['name', 'false | true', []],
    ['text.div', "contains('>a<')", []],
  ])('an invariant on %s, %s, fails at %j', (path, expression, expected) => {
    const invariants = [
      {
        key: 'i-1',
        severity: 'error',
        summary: 'a.',
        fix: '',
        check: (value, context) => checkExpression(expression, value, context),
      },
    ];
    const profiles = [testProfile('P', 'Patient', [{ id: `Patient.${path}`, invariants }])];
    expect(linesOf(validateResource(patient, { profiles }))).toEqual(
      expected.map((at) => `i-1 ${at}: This does not hold: a.`),
    );
  });
});

describe("Java's regular expressions", () => {
  it.each([
    ['^a$', ['a', 'a\n', 'a\r\n', 'a\u0085'], ['A', 'a\n\n', 'ab']],
    ['\\Aa\\Z', ['a\n'], ['ba', 'ab']],
    ['a\\z', ['a'], ['a\n', 'az']],
    ['a.b', ['a\nb'], ['ab']],
    ['\\s', [' ', '\t'], ['\u00a0', 'a']],
    ['\\S', ['\u00a0'], [' ']],
    ['^[\\s\\d$]+$', [' 1$'], ['\u00a0', 'a']],
    ['^[^\\]\\s]$', ['\u00a0'], [' ', ']']],
    ['\\$\\-', ['$-'], ['-']],
    ['(?si)a', ['A'], ['b']],
    ['^\\p{L}$', ['æ'], ['1']],
    ['\\\\Q[a]&&', ['\\Qa&&'], ['a']],
  ])('%s takes %j, but not %j', (pattern, yes, no) => {
    expect([...yes, ...no].filter((text) => javaRegex(pattern).test(text))).toEqual(yes);
  });

  it.each(['\\R', '[a-z&&[^b]]', 'a++', 'a(?i)b'])('cannot run %s', (pattern) => {
    expect(javaRegex(pattern)).toBeUndefined();
  });
});
