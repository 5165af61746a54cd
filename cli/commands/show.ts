import type { Command } from 'commander';
import { findInputFiles, readInputs } from '../../io/inputs/files.js';
import { UserError } from '../../io/user-error.js';
import { validateContent } from '../../profiles/validate.js';
import { html } from '../../reports/formats/html/markup.js';
import { inert } from '../../reports/text.js';
import { plainPage, viewMarkup } from '../../reports/view/html.js';
import { viewText } from '../../reports/view/terminal.js';
import type { Language } from '../../reports/words.js';
import { viewOf } from '../../suites/view/view.js';
import { addExamples, chosenRelease, igOption, languageOption } from '../options/common.js';
import { openReport } from '../output/reporting.js';
import { colours, print, warn } from '../output/terminal.js';

interface ShowFlags {
  ig?: string;
  lang: Language;
  html?: string;
  mask: boolean;
}

async function contentOf(path: string): Promise<Uint8Array> {
  const found: Uint8Array[] = [];
  for (const file of findInputFiles([path])) {
    for await (const input of readInputs(file)) {
      if (input.kind === 'unreadable') throw new UserError(`Cannot show ${input.name}. ${input.reason}`);
      if (input.kind === 'content' && found.push(input.content) > 1)
        throw new UserError(`${path} holds several files. Name the one to show.`);
    }
  }
  if (!found[0]) throw new UserError(`There is nothing to show in ${path}.`);
  return found[0];
}

async function show(path: string, { ig, lang: language, html: page, mask }: ShowFlags): Promise<void> {
  const output = page === undefined ? undefined : openReport(page);
  const validation = validateContent(await contentOf(path), { release: await chosenRelease(ig) });
  const view = viewOf(validation, { language, mask, withFiles: output !== undefined });
  if (output) {
    output.write(plainPage(view.title, language, [html`<h1 class="unseen">${view.title}</h1>`, viewMarkup(view)]));
    output.commit();
    warn(`Page: ${inert(page ?? '')}`);
  } else print(viewText(view, colours));
  process.exitCode = validation.valid ? 0 : 1;
}

export function configure(command: Command): void {
  command
    .description(
      'Draws a message or document as a clinician reads it, with each finding beside what it concerns. Exits 1 if it is not valid.',
    )
    .argument('<file>', 'JSON, XML or an envelope, or - for standard input')
    .addOption(igOption())
    .addOption(languageOption())
    .option('--html <file>', 'write a page, with the attachments, and print nothing')
    .option('--no-mask', 'show CPR and eCPR numbers in full')
    .action(show);
  addExamples(command, {
    'show message.xml --lang da': 'Read a message in the terminal, with Danish headings.',
    'show message.xml --html message.html': 'Make a page of it.',
  });
}
