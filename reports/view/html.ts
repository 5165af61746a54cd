import { reportMark } from '../../io/output/bookkeeping.js';
import { badge, html, type HtmlContent, Markup } from '../formats/html/markup.js';
import { reportStyles, styles } from '../formats/html/styles.js';
import type { Language } from '../words.js';
import { otherFindings, severityWords, type View, type ViewFinding, type ViewPart } from './view.js';

const tones = { error: 'bad', warning: 'warn', information: 'info' } as const;

/** Any other type is saved under a name that no program opens by itself. */
const endings = new Map([
  ['application/pdf', 'pdf'],
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['image/gif', 'gif'],
  ['image/tiff', 'tif'],
]);

/** A link that saves a file and never opens it. */
export function fileLink({ name, contentType, base64 }: NonNullable<ViewPart['file']>, language: Language): Markup {
  const saved = `${name.replace(/[^\p{L}\p{N} -]/gu, '_').slice(0, 80)}.${endings.get(contentType) ?? 'bin'}`;
  return html`<a href="data:application/octet-stream;base64,${base64}" download="${saved}">${language === 'da' ? 'Hent' : 'Download'}<span class="unseen"> ${saved}</span></a>`;
}

function fileOf(file: NonNullable<ViewPart['file']>, language: Language): Markup {
  const picture =
    /^image\/(?:png|jpeg|gif)$/.test(file.contentType) &&
    html`<img src="data:${file.contentType};base64,${file.base64}" alt="${file.name}" />`;
  return html`<p class="file">${picture}${fileLink(file, language)}</p>`;
}

function remark({ severity, rule, message }: ViewFinding, language: Language): Markup {
  return html`<p class="remark ${tones[severity]}">${badge(tones[severity], severityWords[severity][language])} <span lang="en">${message} <code>${rule}</code></span></p>`;
}

function partOf({ heading, isBrief, facts, text, file, findings }: ViewPart, language: Language): Markup {
  const rows = facts.map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`);
  return html`<div class="piece ${isBrief && 'brief'}">
    <p class="name">${heading}</p>
    ${rows.length > 0 && html`<dl class="facts">${rows}</dl>`}
    ${text !== undefined && html`<p class="letter">${text}</p>`}
    ${file && fileOf(file, language)}
    ${findings.map((finding) => remark(finding, language))}
  </div>`;
}

export function viewMarkup({ title, subtitle, parts, findings, language }: View): HtmlContent {
  const rest = findings.length > 0 ? [{ heading: otherFindings[language], facts: [], findings }] : [];
  return html`<div class="view" lang="${language}">
    <p class="title"><b>${title}</b> <span class="soft">${subtitle}</span></p>
    ${[...parts, ...rest].map((part) => partOf(part, language))}
  </div>`;
}

export const viewStyles = `
.view { display: flex; flex-wrap: wrap; gap: .5rem; padding: .75rem; border: 1px solid var(--line); border-radius: 8px; background: var(--wash); }
.drawn .view { margin-top: .5rem; }
.view .title { flex: 1 1 100%; }
.view .title b { font-size: 1.0625rem; margin-right: .5rem; }
.view .piece { flex: 1 1 100%; min-width: 0; padding: .5rem .75rem; border: 1px solid var(--line); border-radius: 6px; background: var(--card); }
.view .brief { flex: 1 1 14.5rem; }
.view .facts { column-gap: .6rem; }
.view .name { font-weight: 600; font-size: .875rem; }
.view .letter { margin-top: .4rem; white-space: pre-wrap; }
.view .file { margin-top: .35rem; font-size: .875rem; }
.view img { display: block; max-width: 100%; max-height: 12rem; }
.view .remark { margin-top: .4rem; padding: .25rem .5rem; border-left: 3px solid var(--tone); background: var(--tint); font-size: .875rem; }
.view .remark .badge { padding: 0; }
`;

/** A page that stands alone, runs nothing and fetches nothing. */
export function plainPage(title: string, language: Language, body: HtmlContent, moreStyles: string = ''): string {
  return html`<!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content="${reportMark}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'" />
        <title>${title} · medcom-testkit</title>
        ${new Markup(`<style>${styles}${reportStyles}${viewStyles}${moreStyles}</style>`)}
      </head>
      <body><main>${body}</main></body>
    </html>`.text;
}
