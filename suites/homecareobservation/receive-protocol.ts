import { tinyFile } from '../../generators/building/files.js';
import type { Attachment } from '../../generators/domain.js';
import { joined, type Words, words } from '../../reports/words.js';
import {
  both,
  type Give,
  kit,
  optional,
  person,
  type Protocol,
  type ProtocolSection,
  receives,
  usual,
  withReplacement,
} from '../certification/protocol.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import { pulse, temperature } from './scenarios.js';
import {
  belowRange,
  comment,
  noted,
  replacementTitle,
  type ReportChange,
  reportIn,
  terminology,
} from './send-protocol.js';

function report(change: (rehearsal: Rehearsal) => ReportChange): Give['give'] {
  return (rehearsal) => rehearsal.write(reportIn(rehearsal, change(rehearsal)));
}

function withInitials(rehearsal: Rehearsal, requesterInitials: string | undefined): ReportChange {
  return { receiver: { ...reportIn(rehearsal, {}).receiver, requesterInitials } };
}

const picture: Attachment[] = [{ title: 'EKG', contentType: 'image/png', data: tinyFile('image/png') }];

const contents = words(
  'Åbn den. Patient, modtager, resultater, prøvetid, status, producent, signatur og ”ikke referencevurderet” skal ses.',
  'Open it. The patient, receiver, results, time of sampling, status, producer, signature and "not interpreted" must be shown.',
);

const asBefore = words('Gør som i 3.2.1.3 til 3.2.1.11.', 'Do as in 3.2.1.3 to 3.2.1.11.');

function withFiles(first: number, title: Words, change: ReportChange): ProtocolSection {
  const [load = '', open = '', chart = ''] = [0, 1, 2].map((offset) => `1.1.1.${first + offset}`);
  return {
    number: load,
    title,
    isOptional: true,
    acts: receives(
      load,
      report(() => ({ ...change, attachments: picture })),
    ),
    steps: [
      kit(load, usual.loads),
      person(
        open,
        joined([
          asBefore,
          words(
            'Vis bilagets id, titel, forfatter og tid, og åbn det.',
            "Show the attachment's id, title, author and time, and open it.",
          ),
        ]),
      ),
      person(
        chart,
        words(
          'Vis bilaget i laboratoriekortet, og åbn det derfra.',
          'Show the attachment in the laboratory chart, and open it from there.',
        ),
      ),
    ],
  };
}

export const reportReceiving: Protocol = {
  version: '1.2',
  sections: [
    {
      number: '3.2.1.1',
      title: words('Modtag prøvesvar', 'Receive results'),
      acts: receives(
        '3.2.1.1',
        report((rehearsal) => ({ measurements: [pulse, temperature], ...withInitials(rehearsal, 'KB') })),
        { example: 'ReceiveTestExample1' },
      ),
      steps: [
        kit('3.2.1.1', usual.loads),
        person(
          '3.2.1.2',
          words(
            'Hvis systemet kan: vis, at svaret fordeles efter lægens initialer.',
            "If the system can: show that the report is routed by the doctor's initials.",
          ),
          optional,
        ),
        person('3.2.1.3', words('Vis, hvordan brugeren får besked om den.', 'Show how the user is told of it.')),
        person(
          '3.2.1.4',
          joined([contents, words('Det samme skal lægens initialer.', "So must the doctor's initials.")]),
        ),
        person(
          '3.2.1.5',
          words(
            'Hvis systemet kan: vis analysernes korte navne.',
            'If the system can: show the short names of the analyses.',
          ),
          optional,
        ),
        person(
          '3.2.1.6',
          words(
            'Vis, at brugeren kan få analysernes lange navne frem.',
            'Show that the user can get to the long names of the analyses.',
          ),
        ),
        person('3.2.1.7', words('Gem resultaterne i laboratoriekortet.', 'Save the results in the laboratory chart.')),
        person('3.2.1.8', words('Find dem igen i laboratoriekortet.', 'Find them again in the laboratory chart.')),
        person(
          '3.2.1.9',
          words(
            'Vis, at kortet har alle resultater og viser dem som ikke referencevurderet. De bør stå efter prøvetid og gruppe.',
            'Show that the chart has all the results, marked as not interpreted. They should stand by time of sampling and by group.',
          ),
        ),
        person(
          '3.2.1.10',
          words(
            'Hvis systemet kan: vis de korte navne i kortet.',
            'If the system can: show the short names in the chart.',
          ),
          optional,
        ),
        person(
          '3.2.1.11',
          words(
            'Vis, at de lange navne kan hentes frem i kortet.',
            'Show that the long names can be reached in the chart.',
          ),
        ),
      ],
    },
    {
      number: '3.2.1.12',
      title: words('Kommentarer og ukendte initialer', 'Comments and unknown initials'),
      acts: receives(
        '3.2.1.12',
        report((rehearsal) => ({ measurements: [noted, belowRange], comment, ...withInitials(rehearsal, undefined) })),
        { example: 'ReceiveTestExample2' },
      ),
      steps: [
        kit('3.2.1.12', usual.loads),
        person(
          '3.2.1.13',
          words(
            'Hvis systemet kan: vis, hvor et svar med ukendte initialer havner.',
            'If the system can: show where a report with unknown initials goes.',
          ),
          optional,
        ),
        person('3.2.1.14', joined([contents, words('Det samme skal begge kommentarer.', 'So must both comments.')])),
        person(
          '3.2.1.15',
          words(
            'Vis, at < eller > og enheden står ved resultatet.',
            'Show that the < or > and the unit stand with the result.',
          ),
        ),
        person(
          '3.2.1.16',
          words(
            'Vis den kliniske kommentar i laboratoriekortet, og at den gælder alle resultaterne.',
            'Show the clinical comment in the laboratory chart, and that it holds for all the results.',
          ),
        ),
        person(
          '3.2.1.17',
          words(
            'Vis, at < eller > og enheden også står i laboratoriekortet.',
            'Show that the < or > and the unit stand in the laboratory chart too.',
          ),
        ),
        person(
          '3.2.1.18',
          words(
            'Hvis systemet kan: vis de kliniske kommentarer samlet ét sted.',
            'If the system can: show the clinical comments together in one place.',
          ),
          optional,
        ),
        person(
          '3.2.1.19',
          words(
            'Vis analysekommentaren i laboratoriekortet, og hvilket resultat den gælder.',
            'Show the analysis comment in the laboratory chart, and which result it is about.',
          ),
        ),
        person(
          '3.2.1.20',
          words(
            'Vis, at koder, afsendelsestid og andre tekniske data er gemt.',
            'Show that the codes, the time of sending and other technical data are stored.',
          ),
        ),
      ],
    },
    withFiles(1, words('Bilag og kommentarer', 'An attachment and comments'), { measurements: [noted], comment }),
    withFiles(4, words('Bilag uden kommentarer', 'An attachment and no comments'), {}),
    {
      number: '1.1.2',
      title: words('Frabedt deling', 'Consent refused'),
      isOptional: true,
      acts: receives(
        '1.1.2.1',
        report(() => ({ consentRefused: true })),
      ),
      steps: [
        kit('1.1.2.1', usual.loads),
        person(
          '1.1.2.2',
          joined([
            asBefore,
            words(
              'Det skal ses tydeligt, at patienten har frabedt sig deling.',
              'It must be plain that the patient refuses to have it shared.',
            ),
          ]),
        ),
      ],
    },
    {
      number: '1.2.1',
      title: replacementTitle,
      acts: receives(
        '1.2.1',
        report((rehearsal) => ({ patient: withReplacement(reportIn(rehearsal, {}).patient) })),
        { example: 'ReceiveTestExample3' },
      ),
      steps: [both('1.2.1', joined([words('Indlæs meddelelsen.', 'Load the message.'), asBefore]))],
    },
    {
      number: '1.2.2',
      title: usual.explanations,
      steps: [...terminology('1.2.2', '1.2.3'), person('1.2.4', usual.howLoaded)],
    },
    {
      number: '1.2.5',
      title: usual.formatsTitle,
      acts: [
        ...receives(
          '1.2.5',
          report(() => ({})),
          { format: 'xml' },
        ),
        ...receives(
          '1.2.5',
          report(() => ({ measurements: [pulse] })),
          { format: 'json', example: 'ReceiveTestExample4' },
        ),
      ],
      steps: [kit('1.2.5', usual.bothFormats)],
    },
  ],
};
