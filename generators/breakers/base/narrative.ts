import type { BaseRuleId } from '../../../fhir/rules.js';
import { xhtmlNamespace } from '../../../fhir/xml/text.js';
import type { Breaker } from '../breaker.js';
import { replaceValue } from '../edit.js';
import { chooseSpot, damageAt } from '../spots.js';

function inNarrative(rule: BaseRuleId, name: string, change: (div: string) => string, fault: string): Breaker {
  return {
    rule,
    name,
    apply(draft) {
      const spot = chooseSpot(draft, ({ type }) => type === 'xhtml');
      replaceValue(spot, change(String(spot.value)));
      return damageAt(spot, fault);
    },
  };
}

const ending =
  (markup: string) =>
  (div: string): string =>
    div.replace(/<\/div>\s*$/, `${markup}</div>`);

export const narrativeBreakers: Breaker[] = [
  inNarrative(
    'fhir/xhtml',
    'no-namespace',
    (div) => div.replace(/ xmlns="[^"]*"/, ''),
    'is not in the XHTML namespace',
  ),
  // In XML, these two would be faults of the whole file's syntax.
  { ...inNarrative('fhir/xhtml', 'open-tag', ending('<p>Hilsen'), 'has a tag that is never closed'), format: 'json' },
  { ...inNarrative('fhir/xhtml', 'ampersand', ending('<p>Mor & far</p>'), 'has a bare ampersand'), format: 'json' },
  inNarrative(
    'fhir/xhtml-nesting',
    'list-in-paragraph',
    ending('<p><ul><li>Husk</li></ul></p>'),
    'has a list in a paragraph',
  ),
  inNarrative(
    'fhir/xhtml-link',
    'space',
    ending('<a href="https://journal.test/min side">Se</a>'),
    'has a link with a space',
  ),
  inNarrative(
    'fhir/xhtml-anchor',
    'missing',
    ending('<a href="#bilag">Se bilaget</a>'),
    'has a link to an anchor that is not there',
  ),
  inNarrative(
    'fhir/xhtml-id',
    'twice',
    ending('<p id="svar">Ja</p><p id="svar">Nej</p>'),
    'has two paragraphs with one id',
  ),
  inNarrative('txt-1', 'script', ending('<script>print()</script>'), 'holds a script'),
  inNarrative('txt-1', 'event', ending('<p onclick="print()">Udskriv</p>'), 'has an event attribute'),
  inNarrative('txt-2', 'blank', () => `<div xmlns="${xhtmlNamespace}"> </div>`, 'holds only white space'),
];
