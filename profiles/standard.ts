import type { ProfileTable } from './catalogue/table.js';
import type { Versioned, VersionRange } from './catalogue/versions.js';
import type { CodeLists } from './codes/list.js';
import type { Specimen, VersionSign } from './detection/signs.js';
import type { MessageContent } from './messaging/reading/content.js';
import type { Message } from './messaging/reading/message.js';
import type { ManualRule } from './written/manual.js';
import type { WrittenRule } from './written/rule.js';

/** What Messaging and each standard on top of it say of their message. */
interface MessageKind {
  event: string;
  bundle: ProfileTable;
  /** What an entry of each one's type is held to. Of two for one type, the first that the release has. */
  entries: ProfileTable[];
  /** The type of the resource that the header has in focus. */
  focus?: string;
  /** It is the answer to a message, and gets none itself. */
  isAnswer?: true;
  /** A correction or cancellation may keep the id of the header that it follows. */
  keepsHeaderId?: true;
  /** `MessageHeader.definition` ends in the version of the guide. */
  definitionHasVersion?: true;
  /** The versions in which a text may stand for a role's code, and then not beside one. */
  roleAsText?: VersionRange;
  /** Absent when MedCom publishes no Name or Version for its VANSEnvelope. */
  envelope?: {
    type: string;
    /** What may follow the type and a `#`. A broken message may fit none. */
    postfixes(message: Message): string[];
    /** The versions in which MedCom's catalogue writes the Version as `5.0`, not `5.0.0`. */
    shortVersion?: VersionRange;
  };
  read?(message: Message): MessageContent;
}

/** What Document and each standard on top of it say of their document. */
interface DocumentKind {
  bundle: ProfileTable;
  composition: ProfileTable;
  /** The Composition's type. Absent for the guide that the standards build on. */
  type?: { system: string; code: string };
  /** Its name in an XDS formatCode, before the version. */
  format?: string;
  /** A consumer must show nothing of an invalid document. Otherwise that is only advised. */
  refusesInvalid?: true;
}

/** A guide in all its built-in versions. */
export interface Guide {
  name: string;
  /**
   * Newest first, each with the versions that its package depends on. One that `--ig` offers also has the day on which
   * its package was built, or `source` if it was read from MedCom's source with no package to compare.
   */
  versions: Record<string, [pins: Readonly<Record<string, string>>, day?: `${number}-${string}` | 'source']>;
  profiles: ProfileTable[];
  /** Profiles of a guide under it that no other guide needs, and that are therefore in its own releases alone. */
  borrows?: ProfileTable[];
  /** Warnings that no instance of its profiles can avoid. They are not reported. */
  unmeetable?: string[];
  /** Invariants whose published expression selects nothing, so that no file can break them. */
  vacuousInvariants?: Versioned<string>[];
  /** All of MedCom's written rules that hold for it, the shared ones too. */
  writtenRules?: Versioned<WrittenRule>[];
  manualRules?: Versioned<ManualRule>[];
  /** What the shape of a resource says about its version. */
  versionSigns?(specimen: Specimen): VersionSign[];
  /** Published versions that are not built in, but that their shape gives away. They are named, never guessed at. */
  recognisedVersions?: string[];
  message?: MessageKind;
  document?: DocumentKind;
}

/** A guide that vendors are certified for. */
export interface Standard extends Guide {
  /** As MedCom spells it. */
  title: string;
  /** What Danish clinicians call it. */
  danishTitle?: string;
  /** The lists in MedCom's terminology package that only it uses. */
  codes?: CodeLists;
}
