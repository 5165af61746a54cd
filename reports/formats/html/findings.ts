import type { ExcerptLine, ReportedFinding } from '../../result.js';
import { counted, inert } from '../../text.js';
import type { Example, RuleGroup, Unchecked } from '../../verdict/digest.js';
import type { Overview } from '../reporter.js';
import { isToldByCause, placeOf, spreadOf, webPage } from '../wording.js';
import { badge, filters, html, type HtmlContent, type Markup, type Section, table } from './markup.js';

const unfoldedExamples = 2;
const unfoldedRules = 10;

const tones = { error: 'bad', warning: 'warn', information: 'info', known: 'quiet' } as const;
const layers = { fhir: 'Base FHIR R4', profile: 'Profile', written: 'Written rule' };

function sourceLine({ line, text, mark }: ExcerptLine, indent: number): Markup {
  const [start, end] = mark ?? [text.length, text.length];
  const marked = end > start && html`<mark>${text.slice(start, end)}</mark>`;
  const code = html`<span>${text.slice(indent, start)}${marked}${text.slice(end)}</span>`;
  return html`<span class="${mark && 'marked'}"><span class="line">${String(line)}</span>${code}</span>`;
}

function source(excerpt: ExcerptLine[]): Markup {
  const indent = Math.min(...excerpt.map(({ text }) => text.search(/\S/)).filter((offset) => offset >= 0));
  return html`<pre class="source">${excerpt.map((line) => sourceLine(line, indent))}</pre>`;
}

/** `advice` is the fix that already stands above it. */
export function findingExample(finding: ReportedFinding, where: string | undefined, advice?: string): Markup {
  const { message, fix, path, excerpt, known } = finding;
  return html`<div class="example">
    <p class="place"><code><b>${inert(placeOf(finding, where))}</b></code><code class="soft">${path}</code></p>
    <p>${message} ${fix !== advice && fix}</p>
    ${known !== undefined && html`<p class="soft">Baseline: ${known}</p>`}
    ${excerpt !== undefined && excerpt.length > 0 && source(excerpt)}
  </div>`;
}

function examples(group: RuleGroup, advice: string | undefined): HtmlContent {
  const show = ({ finding, where }: Example): Markup => findingExample(finding, where, advice);
  const unfolded = group.severity === 'error' && !group.known ? unfoldedExamples : 1;
  const folded = group.examples.slice(unfolded);
  const left = group.count - group.examples.length;
  const rest = left > 0 && html`<p class="example soft">The JSON report lists ${counted(left, 'more finding')}.</p>`;
  const more = html`<details class="more">
    <summary>${counted(group.count - unfolded, 'more finding')}</summary>${folded.map(show)}${rest}
  </details>`;
  return [group.examples.slice(0, unfolded).map(show), folded.length > 0 && more];
}

function kindOf({ known, severity }: RuleGroup): keyof typeof tones {
  return known ? 'known' : severity;
}

export function anchorOf(ruleId: string): string {
  return `rule-${ruleId.replace(/[^a-z0-9-]/gi, (character) => `_${character.charCodeAt(0).toString(16)}`)}`;
}

function ruleCard(group: RuleGroup, index: number, overview: Overview): Markup {
  const { rules } = overview.digest;
  const rule = overview.rules.find(({ id }) => id === group.rule);
  const page = webPage(rule?.source);
  const kind = kindOf(group);
  const tone = tones[kind];
  const fixes = new Set(group.examples.map(({ finding }) => finding.fix));
  const advice = (fixes.size === 1 ? [...fixes][0] : undefined) ?? rule?.fix;
  const id = anchorOf(group.rule) + (rules.findIndex((other) => other.rule === group.rule) < index ? `-${kind}` : '');
  const unfolded = index < unfoldedRules && !isToldByCause(group) && (kind === 'error' || rules.length === 1);
  const link = page && html` · <a class="published" href="${page}" rel="noreferrer">Published page</a>`;
  return html`<details class="card rule ${tone}" id="${id}" data-kind="${kind}" data-layer="${layers[group.layer]}" ${unfolded && 'open'}>
    <summary>
      ${badge(tone, kind)}
      <h3>${rule?.summary ?? group.rule}</h3>
      ${rule && html`<code>${group.rule}</code>`}
      <span class="soft">${spreadOf(group, overview)}</span>
    </summary>
    ${advice && html`<p class="advice"><b>Fix:</b> ${advice}</p>`}
    <p class="soft">${layers[group.layer]}${link}</p>
    ${examples(group, advice)}
  </details>`;
}

export function findingsSection(overview: Overview): Section {
  const { rules } = overview.digest;
  const layerNames = rules.map(({ layer }) => layers[layer]);
  const form = filters('Filter by rule, file or text', rules.map(kindOf), layerNames);
  const cards = rules.map((group, index) => ruleCard(group, index, overview));
  return { id: 'findings', title: 'Findings by rule', body: [form, cards] };
}

export function uncheckedSection(unchecked: Unchecked[]): Section {
  const rows = unchecked.map(({ rule, reason, count }) => [html`<code>${rule}</code>`, reason, count]);
  const body = html`<p class="soft">These cannot be checked offline. They are neither passes nor faults.</p>
    <div class="card">${table(['Rule', 'First case', 'Cases'], rows)}</div>`;
  return { id: 'not-checked', title: 'Not checked', body };
}
