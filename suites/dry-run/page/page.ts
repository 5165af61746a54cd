import { bar, hashOf, html, type HtmlContent, Markup } from '../../../reports/formats/html/markup.js';
import { reportStyles, styles } from '../../../reports/formats/html/styles.js';
import { counted } from '../../../reports/text.js';
import { viewStyles } from '../../../reports/view/html.js';
import { inLanguage, type Language, type Words, words } from '../../../reports/words.js';
import type { Served } from '../http/reply.js';
import type { Progress } from '../progress.js';
import { isUnfinished, manualStepsOf, remarksOf } from '../result.js';
import { bullets, button, caseCard, type Drawing, findingsCard, lookOf, mark, pathOf } from './case-card.js';
import { script } from './script.js';
import { stepsCard } from './steps-card.js';
import { pageStyles } from './styles.js';

const allStyles = styles + reportStyles + viewStyles + pageStyles;

/** Should some text ever slip through as markup, the browser still runs nothing else, and calls no one else. */
export const contentPolicy: string = [
  "default-src 'none'",
  `style-src ${hashOf(allStyles)}`,
  `script-src ${hashOf(script)}`,
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** In a protocol it counts steps, and else cases. */
function summary({ dryRun: { cases, shown }, base, folders, say }: Drawing): Markup {
  const steps = cases.flatMap((progress) => progress.steps);
  const states = shown.case.section
    ? steps.map(({ state }) => state)
    : cases
        .filter((one) => !one.case.section)
        .map((one) =>
          isUnfinished(one) ? 'open' : one.status === 'pass' ? 'ok' : one.status === 'fail' ? 'failed' : 'other',
        );
  const count = (...wanted: string[]): number => states.filter((state) => wanted.includes(state)).length;
  const figure = (name: Words, value: number, tone: string): Markup =>
    html`<div class="${value > 0 ? tone : 'quiet'}"><dt>${say(name)}</dt><dd>${value}</dd></div>`;
  const place = (name: Words, value: string): Markup =>
    html`<div class="endpoint plain"><dt>${say(name)}</dt><dd><code>${value}</code></dd></div>`;
  const done = count('ok', 'not-relevant');
  return html`<dl class="figures">
      ${figure(shown.case.section ? words('trin færdige', 'steps done') : words('bestået', 'passed'), done, 'good')} ${figure(words('fejlet', 'failed'), count('failed'), 'bad')}
      ${figure(words('mangler', 'to do'), count('open'), 'plain')}
      ${folders ? [place(words('Systemets indbakke', "Your system's inbox"), folders.given.inbox), place(words('Systemets udbakke', "Your system's outbox"), folders.given.outbox)] : place(words('FHIR-adresse til systemet', 'FHIR base for your system'), base)}
    </dl>
    ${bar(done / states.length)}`;
}

function checklist(drawing: Drawing): HtmlContent {
  const {
    dryRun: { cases, shown },
    say,
  } = drawing;
  const item = (
    progress: Progress,
  ): Markup => html`<li><button id="case-${String(cases.indexOf(progress))}" data-path="${pathOf('cases', progress)}"
      data-method="POST" aria-current="${String(progress === shown)}">
      ${mark(lookOf(progress), drawing)}<span>${say(progress.case.title)} ${progress.round.optional.length > 0 && html`<small>${say(words('valgfrit', 'optional'))}</small>`}</span>
    </button></li>`;
  const groups = [...new Set(cases.map((progress) => say(progress.case.group)))];
  return groups.map(
    (group) =>
      html`<h2>${group}</h2><ul>${cases.filter((progress) => say(progress.case.group) === group).map(item)}</ul>`,
  );
}

function notice(tone: string, text: HtmlContent, action?: Markup): Markup {
  return html`<p class="notice ${tone}"><span>${text}</span>${action}</p>`;
}

/** The page moves on when a case ends, so this tells how it went. */
function latestNews({ dryRun, say, language, folders }: Drawing): HtmlContent {
  const { latest, shown, cases } = dryRun;
  const trouble = folders?.trouble && notice('bad', html`<span lang="en">${folders.trouble}</span>`);
  if (!shown.hasWork && !dryRun.after(shown)) {
    const end = shown.case.section
      ? html`${say(words('Alle trin er prøvet.', 'Every step has been tried.'))} <a href="/evidence.zip?lang=${language}" download>${say(words('Hent dokumentationen til MedCom', 'Download the evidence for MedCom'))}</a>.`
      : html`${say(words('Alle tilfælde er prøvet.', 'Every case has been tried.'))} <a href="/report.html">${say(words('Åbn rapporten', 'Open the report'))}</a>${say(words(', eller stop serveren for at gemme den.', ', or stop the server to save it.'))}`;
    return [trouble, notice('info', end)];
  }
  if (latest && latest.progress !== shown && !latest.progress.next) {
    const { tone, word } = lookOf(latest.progress);
    const { length } = remarksOf(latest.progress).findings;
    const found = length > 0 && say(words(`, med ${length} fund`, `, with ${counted(length, 'finding')}`));
    return [
      trouble,
      notice(
        tone,
        html`<b>${say(word)}${found}:</b> ${say(latest.progress.case.title)}`,
        button('show-latest', say(words('Vis', 'Show')), 'POST', pathOf('cases', latest.progress)),
      ),
    ];
  }
  const protocol = !shown.case.section && !latest && cases.find((one) => one.case.section && one.next);
  const offer = words(
    'Dette er kittets egne tilfælde. Egentesten følger MedComs protokol.',
    "These are the kit's own cases. The self-test follows MedCom's protocol.",
  );
  return [
    trouble,
    protocol &&
      notice(
        'info',
        say(offer),
        button(
          'to-protocol',
          say(words('Gå til protokollen', 'Go to the protocol')),
          'POST',
          pathOf('cases', protocol),
        ),
      ),
  ];
}

function uploadForm({ dryRun: { current, shown }, say, folders }: Drawing): Markup {
  const form = html`<textarea id="pasted" rows="2" required spellcheck="false" placeholder="JSON, XML, VANSEnvelope"></textarea>
    <p><button class="button main">${say(words('Tjek den', 'Check it'))}</button><label>${say(words('Eller vælg en fil:', 'Or upload a file:'))} <input id="file" type="file" data-upload="/fhir/Bundle" /></label></p>`;
  const label = html`<label for="pasted">${say(words('Eller indsæt meddelelsen', 'Or paste the message'))}</label>`;
  return html`<form class="card" id="upload" ${(current !== shown || current.next?.kind !== 'send' || folders !== undefined) && 'hidden'}><h2>${label}</h2>${form}</form>`;
}

function manualCard({ dryRun, say }: Drawing): Markup {
  const rules = manualStepsOf(dryRun).map((rule) => rule.summary);
  const title = words(
    `Ikke tjekket: ${rules.length} krav, som ingen fil kan vise`,
    `Not checked: ${counted(rules.length, 'manual step')}`,
  );
  return html`<div class="card" id="manual"><details class="more"><summary>${say(title)}</summary>${bullets(rules)}</details></div>`;
}

function links({ dryRun, say, language }: Drawing): Markup {
  const other = language === 'da' ? 'en' : 'da';
  const ofProtocol =
    dryRun.cases.some((one) => one.case.section) &&
    html`<a href="/evidence.zip?lang=${language}" download>${say(words('Dokumentation (zip)', 'Evidence (zip)'))}</a>
    <a href="/steps.html?lang=${language}" target="_blank">${say(words('Tabel over trin', 'Table of steps'))}</a>`;
  return html`<nav aria-label="${say(words('Rapporter og sprog', 'Reports and language'))}">
    ${ofProtocol}
    <a href="/report.html" target="_blank">${say(words('Rapport', 'Report'))}</a>
    <a href="/report.html" download="medcom-report.html">${say(words('Gem som HTML', 'Save as HTML'))}</a>
    <a href="/report.json" download="medcom-report.json">${say(words('Gem som JSON', 'Save as JSON'))}</a>
    ${dryRun.shown.round.testReport && html`<a href="/fhir/TestReport?_format=json" download="medcom-test-reports.json">TestReports</a>`}
    <a href="/?lang=${other}" lang="${other}">${other === 'da' ? 'Dansk' : 'English'}</a>
  </nav>`;
}

export function pageOf(site: Served, base: string, language: Language): string {
  const drawing: Drawing = { ...site, base, language, say: (phrase) => inLanguage(phrase, language) };
  const { say } = drawing;
  const { shown, journal } = site.dryRun;
  const title = say(words('Generalprøve', 'Dry-run'));
  const gone =
    journal.folder === undefined
      ? words(
          'Serveren er stoppet. Resultaterne står i de rapporter, den skrev.',
          'The server has stopped. Its results are in the reports that it wrote.',
        )
      : words(
          'Serveren er stoppet. Arbejdet er gemt, så start den igen for at fortsætte.',
          'The server has stopped. Your work is kept, so start it again to go on.',
        );
  const unkept =
    journal.folder === undefined &&
    shown.case.section &&
    notice(
      'warn',
      say(
        words(
          'Markeringer og skærmbilleder går tabt, når serveren stopper. Start den med --state MAPPE for at gemme dem.',
          'Ticks and screenshots are lost when the server stops. Start it with --state FOLDER to keep them.',
        ),
      ),
    );
  return html`<!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · medcom-testkit</title>
        ${new Markup(`<style>${allStyles}</style>`)}
      </head>
      <body data-gone="${say(gone)}">
        <header>
          <div class="masthead"><h1>${say(words('MedCom-certificering', 'MedCom conformance'))} · ${title}</h1>${links(drawing)}</div>
          <div class="card summary" id="summary" data-live>${summary(drawing)}</div>
        </header>
        <div class="columns">
          <main>
            <p class="notice bad" id="trouble" role="alert" hidden></p>
            <div id="unkept" data-live>${unkept}</div>
            <div id="latest" role="status" data-live>${latestNews(drawing)}</div>
            <div id="case" data-live>${caseCard(shown, drawing)}</div>
            ${uploadForm(drawing)}
            <div id="findings" data-live>${findingsCard(shown, drawing)}</div>
            <div id="steps" data-case="${shown.case.id}">${stepsCard(shown, drawing)}</div>
            ${manualCard(drawing)}
          </main>
          <aside class="card" id="checklist" aria-label="${say(words('Afsnit', 'Cases'))}" data-live>${checklist(drawing)}</aside>
        </div>
        <footer>
          <p>${say(words('Standarderne, protokollerne og testscriptene er MedComs og HL7 Danmarks. En generalprøve erstatter ikke MedComs certificering.', "The standards, protocols and TestScripts are by MedCom and HL7 Denmark. A dry-run does not replace MedCom's certification."))}</p>
        </footer>
        ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`.text;
}
