import { type Workplace, workplaces } from '../arbitraries/realistic/workplaces.js';

// Written by a language model, and read by no clinician. No letter says "he" or "she", so each fits any patient.

export interface LetterStory {
  category: string;
  topic: string;
  /** Who writes first, who answers, and whom it may be forwarded to. */
  between: [Workplace, Workplace, Workplace];
  /** The title of what the first letter has attached. */
  file: string;
  /** The first letter, its answer, and the answer to that. */
  letters: [string, string, string];
  /** What a forward asks of the third party. */
  forward: string;
}

const {
  acuteTeam,
  aids,
  assessment,
  careHome,
  clinic,
  emergency,
  homeNursing,
  practice,
  psychiatry,
  social,
  surgery,
  training,
  ward,
} = workplaces;

/** For a category that has no story of its own. */
export const anyStory: LetterStory = {
  category: 'other',
  topic: 'Glemte ejendele',
  between: [ward, careHome, homeNursing],
  file: 'Liste over ejendele',
  letters: [
    'Patienten glemte sine briller og et høreapparat ved udskrivelsen. De ligger i en mærket pose på vores kontor.\nKan I eller de pårørende hente dem?',
    'Tak for beskeden, vi har ledt efter dem. Datteren henter posen i morgen eftermiddag.',
    'Det er fint. Posen udleveres ved skranken mod legitimation.',
  ],
  forward: 'Borgeren må undvære briller og høreapparat et par dage. Vær opmærksomme på det ved jeres besøg.',
};

export const letterStories: readonly LetterStory[] = [
  anyStory,
  {
    category: 'alcohol-and-drug-treatment',
    topic: 'Opfølgning efter afrusning',
    between: [ward, social, practice],
    file: 'Abstinensskema',
    letters: [
      'Patienten har været indlagt fire døgn til afrusning og er nu uden abstinenser. Patienten ønsker ambulant alkoholbehandling og har givet samtykke til, at vi kontakter jer.\nKan I tilbyde en samtale kort efter udskrivelsen?',
      'Vi har reserveret en tid på tirsdag kl. 10. Borgeren er velkommen til at tage en pårørende med.',
      'Tak. Patienten har fået tiden på skrift og fortsætter med tiamin og B-vitamin.',
    ],
    forward: 'Borgeren begynder i ambulant alkoholbehandling. Vil I kontrollere levertal om en måned?',
  },
  {
    category: 'assistive-devices',
    topic: 'Hjælpemidler før udskrivelse',
    between: [surgery, aids, homeNursing],
    file: 'ADL-vurdering',
    letters: [
      'Patienten er opereret for et hoftebrud og går nu korte strækninger med rollator. Der bliver brug for rollator, toiletforhøjer og badebænk i hjemmet.\nKan det leveres inden udskrivelsen i næste uge?',
      'Alle tre hjælpemidler er bevilget og leveres mandag formiddag. Sønnen lukker os ind. Vi ser samtidig på dørtrin og løse tæpper.',
      'Tak. Så planlægger vi udskrivelsen til tirsdag.',
    ],
    forward:
      'Borgeren kommer hjem med nye hjælpemidler efter et hoftebrud. Vil I se efter, at de bliver brugt rigtigt?',
  },
  {
    category: 'carecoordination',
    topic: 'Fælles møde om forløbet',
    between: [homeNursing, practice, assessment],
    file: 'Oversigt over indlæggelser',
    letters: [
      'Borgeren har været indlagt tre gange på to måneder med KOL i forværring, og ægtefællen er ved at være slidt. Vi foreslår et fælles møde i hjemmet, så vi kan lægge en plan.\nHar I mulighed for at deltage i næste uge?',
      'God idé. Jeg kan komme torsdag kl. 13 og tager en opdateret medicinliste med.',
      'Torsdag kl. 13 passer både borgeren og ægtefællen. Vi ses i hjemmet.',
    ],
    forward: 'Vi planlægger et møde i hjemmet. Vil I deltage og vurdere behovet for aflastning af ægtefællen?',
  },
  {
    category: 'decease',
    topic: 'Dødsfald på plejecentret',
    between: [careHome, practice, aids],
    file: 'Notat om det sidste døgn',
    letters: [
      'Borgeren er sovet stille ind tidligt i morges med familien hos sig. Dødsfaldet var ventet.\nVil I komme og foretage ligsyn?',
      'Tak for beskeden. Jeg kommer hurtigst muligt og udfylder dødsattesten. Vil I hilse familien?',
      'Det gør vi. Familien har kontaktet en bedemand, og vi afleverer resten af medicinen på apoteket.',
    ],
    forward: 'Borgeren er afgået ved døden. Plejeseng og kørestol kan hentes efter aftale med plejecentret.',
  },
  {
    category: 'discharge',
    topic: 'Udskrivelse efter lungebetændelse',
    between: [ward, homeNursing, practice],
    file: 'Udskrivningsplan',
    letters: [
      'Patienten har været indlagt med lungebetændelse og er nu feberfri og uden ilt. Vi planlægger udskrivelse i næste uge. Patienten er stadig afkræftet og får brug for hjælp til medicin og bad.\nHvornår kan I tage imod?',
      'Vi kan tage imod mandag fra kl. 13. Vil I sende medicin med til de første tre dage?',
      'Ja, medicinen bliver doseret og sendt med, og FMK er ajourført. Transporten er bestilt til mandag kl. 13.',
    ],
    forward: 'Borgeren udskrives efter en lungebetændelse. Vil I aflægge et opfølgende hjemmebesøg inden for en uge?',
  },
  {
    category: 'examination-results',
    topic: 'Svar på urindyrkning',
    between: [practice, careHome, acuteTeam],
    file: 'Mikrobiologisk svar',
    letters: [
      'Urindyrkningen viser E. coli, som er følsom for den behandling, der er sat i gang. Kuren skal blot gøres færdig.\nHvordan går det med borgeren?',
      'Borgeren er feberfri, drikker pænt og er ikke længere konfus. Der er to dage tilbage af kuren.',
      'Det lyder godt. Der er ikke brug for en kontrolprøve, medmindre symptomerne kommer igen.',
    ],
    forward:
      'Borgeren er i behandling for en urinvejsinfektion. Vil I måle værdier i weekenden, hvis der kommer feber?',
  },
  {
    category: 'healthcare',
    topic: 'Vægttab og nedsat appetit',
    between: [homeNursing, practice, assessment],
    file: 'Vægtskema',
    letters: [
      'Borgeren har tabt 4 kg på tre måneder og spiser kun små portioner. Der er ingen kvalme eller synkebesvær. Vi er begyndt med mellemmåltider og ugentlig vejning.\nVil I vurdere, om vægttabet skal udredes?',
      'Ja, jeg vil gerne se borgeren. Der er sat en tid af på onsdag kl. 9.30 til undersøgelse og blodprøver.',
      'Tak. Borgeren kender tiden, og datteren kører. Vi sender kostregistreringen med.',
    ],
    forward: 'Borgeren taber sig. Vil I vurdere, om der kan bevilges madservice og besøg af en diætist?',
  },
  {
    category: 'home-care-assessment',
    topic: 'Øget behov for hjælp',
    between: [ward, assessment, homeNursing],
    file: 'Beskrivelse af funktionsevne',
    letters: [
      'Patienten klarede sig selv før indlæggelsen, men skal nu have hjælp af én person til bad, påklædning og støttestrømper. Patienten bor alene.\nVil I visitere til hjælp morgen og aften?',
      'Borgeren er visiteret til personlig pleje morgen og aften samt bad to gange om ugen. Vi revurderer i hjemmet efter 14 dage.',
      'Tak. Patienten og de pårørende er orienteret og er trygge ved planen.',
    ],
    forward: 'Borgeren får brug for daglig hjælp efter udskrivelsen. Vil I planlægge det første besøg?',
  },
  {
    category: 'medicine',
    topic: 'Svimmelhed efter ændret medicin',
    between: [homeNursing, practice, clinic],
    file: 'Blodtryksskema',
    letters: [
      'Borgeren har været svimmel om morgenen, siden amlodipin blev øget til 10 mg. Blodtrykket er 108/62 siddende og 94/58 stående. Borgeren er ikke faldet.\nSkal dosis ændres?',
      'Ja, gå tilbage til 5 mg dagligt. FMK er rettet. Mål blodtrykket to gange om ugen, og skriv igen om 14 dage.',
      'Doseringsæskerne er ændret til 5 mg, og målingerne er lagt i planen.',
    ],
    forward: 'Borgeren er blevet svimmel af sin blodtryksmedicin. Vil I tage det med ved næste kontrol?',
  },
  {
    category: 'medicine',
    topic: 'Fornyelse af recept',
    between: [careHome, practice, homeNursing],
    file: 'Medicinliste',
    letters: [
      'Borgeren har kun metformin 500 mg til en uge endnu, og der er ingen åben recept. Blodsukkeret ligger mellem 6 og 9 mmol/L.\nVil I forny recepten?',
      'Recepten er fornyet med uændret dosis. Det er tid til årskontrol, så jeg tager blodprøver ved mit næste besøg.',
      'Tak. Medicinen er bestilt og kommer med apotekets næste levering.',
    ],
    forward: 'Vil I dosere borgerens metformin, når den nye pakning er kommet?',
  },
  {
    category: 'nursing',
    topic: 'Sår på højre underben',
    between: [homeNursing, practice, clinic],
    file: 'Sårregistrering',
    letters: [
      'Såret på højre underben måler nu 3 x 2 cm og væsker mere end i sidste uge. Huden omkring er let rød, men borgeren har hverken feber eller smerter. Vi skifter skumbandage tre gange om ugen.\nVil I vurdere såret?',
      'Fortsæt med skumbandage og kompression, men skift dagligt. Tegn rødmen op, og ring, hvis den breder sig. Jeg ser såret på fredag.',
      'Rødmen er tegnet op, og vi skifter nu dagligt. Vi er i hjemmet, når du kommer.',
    ],
    forward: 'Såret heler ikke som ventet. Vil I vurdere, om borgeren skal ses hos jer?',
  },
  {
    category: 'nursing',
    topic: 'Skift af blærekateter',
    between: [ward, homeNursing, practice],
    file: 'Vejledning i kateterpleje',
    letters: [
      'Patienten har fået anlagt blærekateter Ch. 14 på grund af urinretention. Der er 10 ml i ballonen, og urinen er klar.\nKan I overtage kateterplejen og skifte kateteret om 12 uger?',
      'Det kan vi. Vil I sende poser med til den første uge? Så søger vi om en bevilling imens.',
      'Poser og et ekstra kateter er pakket sammen med patientens ting.',
    ],
    forward: 'Borgeren har fået blærekateter. Vil I tage stilling til, hvornår det kan forsøges fjernet?',
  },
  {
    category: 'outpatient',
    topic: 'Kontrol for hjertesvigt',
    between: [clinic, homeNursing, practice],
    file: 'Vægtskema til hjemmet',
    letters: [
      'Patienten har været til kontrol for hjertesvigt og har lette ødemer ved anklerne. Vægten er 74,2 kg.\nVil I veje patienten to gange om ugen og kontakte os, hvis vægten stiger mere end 2 kg?',
      'Vi vejer mandag og torsdag før morgenmaden. Hvornår skal borgeren ses hos jer igen?',
      'Om seks uger. Indkaldelsen kommer med brev, og vi bestiller kørsel.',
    ],
    forward: 'Borgeren følges for hjertesvigt. Vil I kontrollere væsketal om 14 dage?',
  },
  {
    category: 'psychiatry-social-disability',
    topic: 'Støtte i hjemmet ved depression',
    between: [psychiatry, social, practice],
    file: 'Kriseplan',
    letters: [
      'Patienten er i bedring efter en depression, men isolerer sig og har svært ved at overskue post og indkøb. Patienten vil gerne have støtte i hjemmet.\nVil I vurdere behovet?',
      'Vi har aftalt et besøg hos borgeren på onsdag kl. 11. Det vil være en hjælp, hvis kontaktpersonen fra jer kan være med.',
      'Jeg deltager gerne på onsdag og har talt med patienten om det.',
    ],
    forward: 'Der søges om støtte i hjemmet. Vil I tilbyde borgeren en opfølgende samtale?',
  },
  {
    category: 'regarding-referral',
    topic: 'Oplysninger til henvisning',
    between: [clinic, practice, homeNursing],
    file: 'Liste over prøver før første besøg',
    letters: [
      'Vi har modtaget jeres henvisning til udredning for åndenød, men mangler et nyt EKG og blodprøver for at kunne visitere den.\nVil I sørge for det?',
      'Patienten kommer til EKG og blodprøver i morgen. Vi sender svarene, så snart de foreligger.',
      'Tak. Vi holder henvisningen åben og indkalder patienten, når vi har set svarene.',
    ],
    forward: 'Borgeren skal have taget EKG og blodprøver før udredningen. Vil I hjælpe med at bestille kørsel?',
  },
  {
    category: 'telemedicine',
    topic: 'Hjemmemålinger ved KOL',
    between: [homeNursing, clinic, practice],
    file: 'Målinger for de seneste 14 dage',
    letters: [
      'Borgerens hjemmemålinger viser en iltmætning på 89-90 % mod normalt 93 %. Borgeren hoster lidt mere, men har ikke feber.\nSkal planen eller alarmgrænserne ændres?',
      'Behold grænserne, og lad patienten måle dagligt den næste uge. Vi ringer op til en videosamtale i morgen kl. 10.',
      'Borgeren er orienteret, og vi hjælper med at koble på videosamtalen.',
    ],
    forward: 'Borgerens iltmætning er faldet lidt. Vil I vurdere, om der er en forværring på vej?',
  },
  {
    category: 'training',
    topic: 'Genoptræning efter ny hofte',
    between: [training, surgery, homeNursing],
    file: 'Status på genoptræning',
    letters: [
      'Borgeren har trænet hos os i tre uger efter sin hofteoperation og går nu 200 meter med to stokke. Det fremgår ikke af genoptræningsplanen, om der er restriktioner.\nMå vi begynde på trapper og kondicykel?',
      'Ja. Patienten må støtte fuldt på benet og har ingen restriktioner. Lad smerterne sætte grænsen.',
      'Tak. Vi begynder ved næste træning og regner med at afslutte om seks uger.',
    ],
    forward: 'Borgeren træner efter en hofteoperation. Vil I minde om hjemmeøvelserne ved jeres besøg?',
  },
  {
    category: 'acute-ambulant',
    topic: 'Set i akutafdelingen efter fald',
    between: [emergency, careHome, practice],
    file: 'Vejledning efter fald',
    letters: [
      'Patienten er set hos os efter et fald. Røntgen viser intet brud. En flænge på venstre underarm er syet med fire sting, og patienten er sendt hjem uden indlæggelse.\nKan I sørge for, at stingene fjernes om 10 dage?',
      'Borgeren er kommet godt hjem, og forbindingen er tør. Vores sygeplejerske fjerner stingene.',
      'Tak. Kontakt egen læge, hvis såret bliver rødt eller hævet.',
    ],
    forward: 'Borgeren har været i akutafdelingen efter et fald. Vil I gennemgå medicinen med henblik på faldrisiko?',
  },
  {
    category: 'extended-care-responsibility',
    topic: 'Behandlingsansvar efter udskrivelse',
    between: [ward, acuteTeam, practice],
    file: 'Plan for IV-behandling',
    letters: [
      'Patienten er udskrevet til fortsat IV-antibiotika for rosen. Afsnittet har behandlingsansvaret de første 72 timer og kan kontaktes hele døgnet.\nVil I måle temperatur og blodtryk ved hvert besøg?',
      'Det gør vi. Ved første besøg var temperaturen 37,4 °C og blodtrykket 132/78. Rødmen er aftagende, og venflonen fungerer.',
      'Tak. Lægen tager stilling til skift til tabletter, inden de 72 timer er gået.',
    ],
    forward: 'Borgeren behandles for rosen i hjemmet. I overtager behandlingsansvaret, når de 72 timer er gået.',
  },
];

/** What is said in turn once the story has been told. */
export const laterReplies: readonly string[] = [
  'Tak for beskeden. Det er noteret, og vi skriver igen, hvis der sker ændringer.',
  'Tak. Vi har ikke mere at tilføje lige nu.',
];

export const replyToForward = 'Tak for orienteringen. Vi har læst korrespondancen og følger op, som I beder om.';
export const correction = 'Rettelse til min seneste besked: Den skulle også have nævnt, at de pårørende er orienteret.';
export const retraction = 'Beskeden er sendt ved en fejl. Se venligst bort fra den.';
