/** An organisation that sends or receives messages. */
export interface Party {
  /** Its id in SOR, the Danish register of health organisations. */
  sor: string;
  /** Its location number. */
  gln: string;
  name?: string;
  /** Its producer code, such as `KAF`. The sender of a report of measurements has one. */
  producerId?: string;
  /** Its provider number (ydernummer). The receiver of a report of measurements has one. */
  providerNumber?: string;
  /** The initials of the doctor who asked for a report of measurements, when they are known. */
  requesterInitials?: string;
}

export interface PersonName {
  /** Empty when it is not known. */
  family: string;
  given?: string[];
}

export interface Address {
  lines: string[];
  postalCode: string;
  city: string;
}

/** A replacement for a CPR number: national (X) or given by a region (D). */
export interface Ecpr {
  type: 'x-ecpr' | 'd-ecpr';
  value: string;
  /** The register that gave a D-eCPR, such as `urn:oid:1.2.208.176.1.6.1.3`. */
  system?: string;
}

/** Has either `cpr` or `ecpr`. */
export interface Patient extends PersonName {
  cpr?: string;
  ecpr?: Ecpr;
  phone?: string;
  address?: Address;
  deceased?: boolean;
}

/** A code from MedCom's list, such as `sygeplejerske`, or free text. A release that takes a text in place of the code takes only one of them. */
export interface Role {
  code?: string;
  /** The code's system. The kit's own orders always have it. */
  system?: string;
  text?: string;
}

export interface Professional extends PersonName {
  role: Role;
}

export interface Author extends Professional {
  phone: string;
}

/** A team or a person inside the sending or receiving organisation. */
export type SpecificParty = { careTeam: string } | { professional: Professional };

/** A file, with `contentType` and `data`, or a link, with `url`. */
export interface Attachment {
  title: string;
  contentType?: string;
  /** Base64. */
  data?: string;
  url?: string;
  created?: string;
  author?: Author;
}

export interface EpisodeOfCare {
  /** `lpr3` is the national patient register's; `local` is the hospital's own. */
  type: 'lpr3' | 'local';
  id: string;
}

export interface LegacyMessage {
  format: 'edifact' | 'oioxml';
  /** The location number of its sender. */
  locationNumber: string;
  letterId: string;
}

export interface Code {
  system: string;
  code: string;
  display?: string;
}

export interface Quantity {
  /** Text, so that `37.0` keeps its last digit. */
  value: string;
  /** The result is below or above the value. */
  comparator?: '<' | '>';
  unit: string;
  /** The unit in UCUM. */
  ucum?: string;
}

/** Has either `quantity` or `text`. */
export interface Measurement {
  /** What was measured, in one or more code systems. */
  codes: Code[];
  time: string;
  quantity?: Quantity;
  text?: string;
  note?: string;
}

export interface MessageFile {
  format: 'json' | 'xml';
  content: string;
}
