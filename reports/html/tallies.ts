import type { Tallies, Tally } from '../result.js';
import { type Content, html } from './markup.js';
import { bar, type Section, table } from './parts.js';

const HEADINGS = ['Caught', 'Missed', 'Accepted', 'False alarms'];

const layers = { fhir: 'Base FHIR R4', profile: 'Profiles', written: 'Written rules', none: 'No rule broken' };

function figures({ caught, missed, accepted, falseAlarms }: Tally): number[] {
  return [caught, missed, accepted, falseAlarms];
}

function wrong({ missed, falseAlarms }: Tally): number {
  return missed + falseAlarms;
}

function layerRow(tally: Tallies['byLayer'][number]): Content[] {
  const right = tally.caught + tally.accepted;
  return [html`${layers[tally.layer]}${bar(right / (right + wrong(tally) || 1))}`, ...figures(tally)];
}

export function talliesSection({ byLayer, byRule }: Tallies): Section {
  const mistaken = byRule.filter((tally) => wrong(tally) > 0).sort((a, b) => wrong(b) - wrong(a));
  const rows = mistaken.map((tally) => [html`<code>${tally.rule}</code>`, ...figures(tally)]);
  const rules = html`<details class="card" ${mistaken.length <= 20 && 'open'}>
    <summary>Rules with a wrong answer: ${mistaken.length} of ${byRule.length}</summary>
    ${table(['Rule', ...HEADINGS], rows)}
  </details>`;
  const body = html`<p class="soft">A broken case is caught or missed. A valid one is accepted, or is a false alarm.</p>
    <div class="card">${table(['Layer', ...HEADINGS], byLayer.map(layerRow))}</div>
    ${mistaken.length > 0 && rules}`;
  return { id: 'tallies', title: 'Faults caught and missed', body };
}
