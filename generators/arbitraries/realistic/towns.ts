export interface Town {
  postalCode: string;
  city: string;
  municipality: string;
  /** In ISO 3166-2. */
  region: string;
}

const byRegion: Record<string, [postalCode: string, city: string, municipality: string][]> = {
  'DK-81': [
    ['9000', 'Aalborg', '0851'],
    ['9800', 'Hjørring', '0860'],
    ['9900', 'Frederikshavn', '0813'],
    ['7700', 'Thisted', '0787'],
  ],
  'DK-82': [
    ['8000', 'Aarhus C', '0751'],
    ['8900', 'Randers C', '0730'],
    ['8800', 'Viborg', '0791'],
    ['8600', 'Silkeborg', '0740'],
    ['8700', 'Horsens', '0615'],
    ['7400', 'Herning', '0657'],
    ['7500', 'Holstebro', '0661'],
  ],
  'DK-83': [
    ['5000', 'Odense C', '0461'],
    ['5700', 'Svendborg', '0479'],
    ['5970', 'Ærøskøbing', '0492'],
    ['6000', 'Kolding', '0621'],
    ['6400', 'Sønderborg', '0540'],
    ['6700', 'Esbjerg', '0561'],
    ['7100', 'Vejle', '0630'],
  ],
  'DK-84': [
    ['2200', 'København N', '0101'],
    ['2650', 'Hvidovre', '0167'],
    ['2750', 'Ballerup', '0151'],
    ['3000', 'Helsingør', '0217'],
    ['3400', 'Hillerød', '0219'],
    ['3700', 'Rønne', '0400'],
  ],
  'DK-85': [
    ['4000', 'Roskilde', '0265'],
    ['4200', 'Slagelse', '0330'],
    ['4300', 'Holbæk', '0316'],
    ['4600', 'Køge', '0259'],
    ['4700', 'Næstved', '0370'],
    ['4800', 'Nykøbing F', '0376'],
  ],
};

export const towns: readonly Town[] = Object.entries(byRegion).flatMap(([region, own]) =>
  own.map(([postalCode, city, municipality]) => ({ postalCode, city, municipality, region })),
);
