import type { CoverageGroup, CoverageItem, Tallies } from '../../result.js';
import { mistakenRules, shownOf, tallyFigures, type Unit, wrongAnswers } from '../../verdict/verdict.js';
import { tallyHeadings } from '../wording.js';
import { bar, html, type HtmlContent, type Markup, type Section, table } from './markup.js';

function stateOf({ count, optional }: CoverageItem): string {
  if (count > 0) return 'shown';
  return optional ? 'optional' : 'missing';
}

function chip(item: CoverageItem): Markup {
  const after =
    item.count > 0
      ? html`<span class="unseen">shown by</span> <b>${item.count}</b>`
      : html`<span class="unseen">not shown</span>`;
  return html`<li class="${stateOf(item)}">${item.name} ${item.optional && '(optional)'} ${after}</li>`;
}

function chips(items: CoverageItem[]): Markup {
  return html`<ul class="chips">${items.map(chip)}</ul>`;
}

/** One square an item, which unfolds to their names. */
function part(name: string, items: CoverageItem[]): Markup {
  const { shown, required } = shownOf(items);
  const cells = items.map((item) => html`<i class="${stateOf(item)}" title="${item.name}"></i>`);
  return html`<details class="part">
    <summary>
      <span>${name}</span><span class="cells" aria-hidden="true">${cells}</span>
      <span class="soft">${required > 0 ? `${shown} of ${required}` : 'optional'}</span>
    </summary>
    ${chips(items.toSorted((a, b) => Number(a.count > 0) - Number(b.count > 0)))}
  </details>`;
}

function strand({ title, items }: CoverageGroup): Markup {
  const { shown, required } = shownOf(items);
  const sections = [...new Set(items.flatMap(({ section }) => section ?? []))];
  const itemsOf = (name?: string): CoverageItem[] => items.filter(({ section }) => section === name);
  const parts = sections.map((name) => part(name, itemsOf(name)));
  const loose = itemsOf(undefined);
  const share = html`${bar(shown / required)}<p class="soft">${shown} of ${required} shown</p>`;
  return html`<div class="strand">
    <div><h4>${title}</h4>${required > 0 ? share : html`<p class="soft">Not scored</p>`}</div>
    <div>${loose.length > 0 && chips(loose)}${parts}</div>
  </div>`;
}

export function coverageSection(coverage: CoverageGroup[], unit: Unit): Section {
  const cards = [...new Set(coverage.map(({ ig }) => ig))].map((release) => {
    const strands = coverage.filter(({ ig }) => ig === release).map(strand);
    return html`<div class="card coverage"><h3>${release}</h3>${strands}</div>`;
  });
  const legend = `Filled: shown, by that many ${unit}s. Outlined: no ${unit} shows it yet.`;
  return { id: 'coverage', title: 'Coverage', body: html`<p class="soft">${legend}</p>${cards}` };
}

const layers = { fhir: 'Base FHIR R4', profile: 'Profiles', written: 'Written rules', none: 'No rule broken' };

function layerRow(tally: Tallies['byLayer'][number]): HtmlContent[] {
  const right = tally.caught + tally.accepted;
  return [html`${layers[tally.layer]}${bar(right / (right + wrongAnswers(tally) || 1))}`, ...tallyFigures(tally)];
}

export function talliesSection(tallies: Tallies): Section {
  const mistaken = mistakenRules(tallies);
  const rows = mistaken.map((tally) => [html`<code>${tally.rule}</code>`, ...tallyFigures(tally)]);
  const rules = html`<details class="card" ${mistaken.length <= 20 && 'open'}>
    <summary>Rules with a wrong answer: ${mistaken.length} of ${tallies.byRule.length}</summary>
    ${table(['Rule', ...tallyHeadings], rows)}
  </details>`;
  const body = html`<p class="soft">A broken case is caught or missed. A valid one is accepted, or is a false alarm.</p>
    <div class="card">${table(['Layer', ...tallyHeadings], tallies.byLayer.map(layerRow))}</div>
    ${mistaken.length > 0 && rules}`;
  return { id: 'tallies', title: 'Faults caught and missed', body };
}
