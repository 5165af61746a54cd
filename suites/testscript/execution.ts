import { writeResource } from '../../fhir/document.js';
import { Undecidable } from '../../fhir/fhirpath/functions.js';
import { findingOf } from '../../fhir/finding.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { type ContentValidation, validateContent } from '../../profiles/validate.js';
import { outcomeOfPost, type MoveOutcome } from '../dry-run/case.js';
import { scriptRule } from '../messaging/rules.js';
import { type ActionResult, isOfResponse, resultOfAssertion, Scope } from './assertions.js';
import { type Assertion, demandOf, type Script, type ScriptExchange } from './script.js';

const writes = ['create', 'update', 'updateCreate'];
const deletes = ['delete', 'deleteCondSingle', 'deleteCondMultiple'];

/** One run of a script, with a store of its own. It throws `Undecidable` for a script that it cannot run. */
export class Execution {
  readonly script: Script;
  /** The last result of each operation and assertion that has been reached. */
  readonly results = new Map<ScriptExchange | Assertion, ActionResult>();
  readonly #release: Release;
  readonly #strict: boolean | undefined;
  readonly #scope: Scope;
  readonly #stored = new Set<Resource>();

  constructor(script: Script, release: Release, strict?: boolean) {
    this.script = script;
    this.#release = release;
    this.#strict = strict;
    this.#scope = new Scope(script.variables);
  }

  setUp(fixtures: Map<string, Resource>): void {
    for (const [id, fixture] of fixtures) this.#scope.sources.set(id, fixture);
    for (const exchange of this.script.setup) {
      const { type = '', sourceId = '' } = exchange;
      if (deletes.includes(type)) {
        // The scripts delete what earlier runs left behind, and this store has had none.
        this.#judge(exchange, { resourceType: 'OperationOutcome' }, 200);
      } else if (writes.includes(type)) {
        const fixture = this.#scope.source(sourceId);
        this.#judge(exchange, fixture, this.#stored.has(fixture) ? 200 : 201);
        this.#stored.add(fixture);
      } else throw new Undecidable(`Its setup has the operation ${quote(type)}.`);
      const failed = this.failures(exchange)[0];
      if (failed) throw new Undecidable(`Its setup fails: ${this.results.get(failed)?.reason}`);
    }
  }

  /** The stored message that a `read` asks for. */
  messageFor({ params = '' }: ScriptExchange): Resource {
    const wanted = this.#scope.inText(params).split(/[/?&=]/);
    const message = [...this.#stored].find(({ id }) => wanted.includes(String(id)));
    if (!message) throw new Undecidable(`It reads ${quote(params)}, which its setup does not store.`);
    return message;
  }

  fetched(exchange: ScriptExchange, message: Resource): MoveOutcome {
    this.#judge(exchange, message, 200);
    return { passed: this.failures(exchange).length === 0, ...this.#remarks(exchange) };
  }

  posted(exchange: ScriptExchange, content: Uint8Array): MoveOutcome {
    const options = { release: this.#release, strict: this.#strict };
    const read = validateContent(content, { ...options, profile: this.#release.message?.profile });
    if (read.resource?.resourceType !== 'Bundle') return this.#refused(exchange, content, read);
    for (const id of [exchange.sourceId, exchange.requestId]) if (id) this.#scope.sources.set(id, read.resource);

    const validations: ContentValidation[] = [];
    this.#judge(exchange, read.resource, 201, (profile) => {
      validations.push(profile === read.profile ? read : validateContent(content, { ...options, profile }));
      return nth(validations, -1);
    });
    const own = this.#remarks(exchange, validations.length > 0);
    const findings = [...own.findings, ...validations.flatMap((validation) => validation.findings)];
    const notChecked = [...own.notChecked, ...validations.flatMap((validation) => validation.notChecked)];
    return outcomeOfPost(content, { ...read, findings, notChecked });
  }

  failures({ assertions }: ScriptExchange): Assertion[] {
    return assertions.filter((assertion) => this.results.get(assertion)?.result === 'fail');
  }

  #refused(exchange: ScriptExchange, content: Uint8Array, read: ContentValidation): MoveOutcome {
    this.results.set(exchange, { result: 'fail', reason: 'What was posted is not a FHIR Bundle.' });
    for (const assertion of exchange.assertions) this.results.delete(assertion);
    return outcomeOfPost(content, read);
  }

  /** The server accepts a message only when it meets the other assertions, so those on its answer come last. */
  #judge(
    exchange: ScriptExchange,
    message: Resource,
    status: number,
    validateBytes?: (profile: string) => ContentValidation,
  ): void {
    const { script } = this;
    const release = this.#release;
    if (exchange.responseId) this.#scope.sources.set(exchange.responseId, message);
    const validate = (subject: Resource, profile: string): ContentValidation =>
      subject === message && validateBytes
        ? validateBytes(profile)
        : validateContent(writeResource(subject, 'json'), { release, profile });
    const setting = { script, release, scope: this.#scope, message, status, validate };
    this.results.set(exchange, { result: 'pass' });
    for (const assertion of exchange.assertions) this.results.delete(assertion);
    for (const assertion of exchange.assertions.filter((one) => !isOfResponse(one))) {
      this.results.set(assertion, resultOfAssertion(assertion, setting));
    }
    if (validateBytes && this.failures(exchange).length > 0) return;
    for (const assertion of exchange.assertions.filter(isOfResponse))
      this.results.set(assertion, resultOfAssertion(assertion, setting));
  }

  /** A failed validation of what was posted speaks through its own findings. */
  #remarks(
    { assertions }: ScriptExchange,
    wasValidated: boolean = false,
  ): Pick<MoveOutcome, 'findings' | 'notChecked'> {
    const remarks: Pick<MoveOutcome, 'findings' | 'notChecked'> = { findings: [], notChecked: [] };
    const rule = scriptRule;
    for (const assertion of assertions) {
      const { result = 'pass', reason } = this.results.get(assertion) ?? {};
      const said = `"${demandOf(assertion)}" ${reason}`;
      if (result === 'skip') remarks.notChecked.push({ rule: rule.id, path: 'Bundle', reason: said });
      else if (result !== 'pass' && !(wasValidated && assertion.validateProfileId)) {
        remarks.findings.push({
          ...findingOf(rule, 'Bundle', said),
          severity: result === 'fail' ? 'error' : 'warning',
        });
      }
    }
    return remarks;
  }
}
