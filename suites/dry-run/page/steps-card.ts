import { badge, html, type HtmlContent, type Markup } from '../../../reports/formats/html/markup.js';
import { maskCpr } from '../../../reports/mask.js';
import { words } from '../../../reports/words.js';
import { kitWords, stateWords } from '../evidence.js';
import { type Progress, type StepResult, tickResults } from '../progress.js';
import { tickLimits } from '../ticks.js';
import { button, type Drawing, looks, mark, pathOf } from './case-card.js';

const stateLooks = { open: looks.todo, ok: looks.pass, failed: looks.fail, 'not-relevant': looks.skip };
const kitTones = { todo: 'quiet', pass: 'good', fail: 'bad', unshown: 'info' } as const;

function choices({ number, tick }: StepResult, path: string, { say }: Drawing): Markup {
  const choice = (
    result: (typeof tickResults)[number],
  ): Markup => html`<button class="button choice" id="${result}-${number}" aria-pressed="${String(tick.result === result)}"
    data-method="POST" data-path="${path}" data-body="${JSON.stringify({ result: tick.result === result ? null : result })}">${say(stateWords[result])}</button>`;
  return html`<span role="group" aria-label="${say(words(`Din vurdering af trin ${number}`, `Your verdict on step ${number}`))}">${tickResults.map(choice)}</span>`;
}

function screenshots({ number, tick }: StepResult, progress: Progress, { say }: Drawing): HtmlContent {
  return tick.screenshots.map((name, index) => {
    const path = pathOf('screenshots', progress, number, name);
    const what = say(
      words(`skærmbillede ${index + 1} til trin ${number}`, `screenshot ${index + 1} of step ${number}`),
    );
    return html`<span class="shot"><a href="${path}" target="_blank"><img src="${path}" alt="${what}" /></a>
      <button class="button" id="remove-${number}-${index}" data-method="DELETE" data-path="${path}" data-then="add-${number}">${say(words('Fjern', 'Remove'))}<span class="unseen"> ${what}</span></button></span>`;
  });
}

/** The note stands outside the parts that the script replaces, so that it is never taken from under the cursor. */
function stepItem(step: StepResult, progress: Progress, drawing: Drawing): Markup {
  const { say, mask } = drawing;
  const { number, text, kit, faults, needsPerson, tick, state, isOptional } = step;
  const path = pathOf('steps', progress, number);
  const byKit =
    kit && !progress.isWaived && badge(kitTones[kit], `${say(words('Kittet', 'The kit'))}: ${say(kitWords[kit])}`);
  return html`<li>
    <div class="step" id="step-${number}" data-live>
      ${mark({ ...stateLooks[state], word: stateWords[state] }, drawing)}
      <div>
        <p><b>${number}</b> ${say(text)} ${isOptional && html`<small>${say(words('valgfrit', 'optional'))}</small>`}</p>
        ${faults.slice(0, 5).map((fault) => html`<p class="fault" lang="en">${mask === false ? fault : maskCpr(fault)}</p>`)}
        <p class="verdicts">${needsPerson && choices(step, path, drawing)} ${byKit}</p>
      </div>
    </div>
    <details class="more proof" ${(tick.note !== '' || tick.screenshots.length > 0) && 'open'}>
      <summary>${say(words('Note og skærmbilleder', 'Note and screenshots'))}<span class="unseen"> ${number}</span></summary>
      <textarea id="note-${number}" rows="2" maxlength="${String(tickLimits.noteCharacters)}" data-note="${path}" data-paste="${pathOf('screenshots', progress, number)}"
        aria-label="${say(words(`Note til trin ${number}`, `Note on step ${number}`))}" placeholder="${say(words('Skriv en note, eller indsæt et skærmbillede med Ctrl+V', 'Write a note, or paste a screenshot with Ctrl+V'))}">${'\n'}${tick.note}</textarea>
      <label>${say(words('Tilføj skærmbillede', 'Add a screenshot'))}<span class="unseen"> ${number}</span>
        <input type="file" id="add-${number}" accept="image/png,image/jpeg" multiple data-upload="${pathOf('screenshots', progress, number)}" /></label>
      <div class="shots" id="shots-${number}" data-live>${screenshots(step, progress, drawing)}</div>
    </details>
  </li>`;
}

export function stepsCard(progress: Progress, drawing: Drawing): HtmlContent {
  const { say, dryRun } = drawing;
  if (progress.steps.length === 0) return undefined;
  const after = dryRun.after(progress);
  const onward =
    after &&
    button(
      'onward',
      `${say(words('Videre til', 'Go on to'))} ${say(after.case.title)}`,
      'POST',
      pathOf('cases', after),
      progress.hasWork ? '' : 'main',
    );
  return html`<div class="card">
    <h2>${say(words('Protokollens trin', "The protocol's steps"))}</h2>
    <ol class="steps">${progress.steps.map((step) => stepItem(step, progress, drawing))}</ol>
    <p id="after" data-live>${onward}</p>
  </div>`;
}
