import { type Command, Option } from 'commander';
import type { Pins } from '../../generators/options.js';
import type { MessageOptions } from '../../generators/standards.js';
import { wholeNumber } from './common.js';

type Chosen = Exclude<keyof MessageOptions, keyof Pins>;

function list(text: string): string[] {
  return text === 'none' ? [] : text.split(',').map((item) => item.trim());
}

/** Each is an event, with its action or kind of stay after a colon. */
function notifications(text: string): object[] {
  return list(text).map((item) => {
    const [event, ...parts] = item.split(':');
    const isStay = (part: string): boolean => part === 'inpatient' || part === 'emergency';
    const others = parts.filter((part) => !isStay(part));
    return { event, stay: parts.find(isStay), action: others.length > 0 ? others.join(':') : undefined };
  });
}

/** One flag for each of the library's options, which checks their values. */
const flags: Record<Chosen, [value: string, help: string, parse?: (text: string) => unknown]> = {
  style: ['<style>', 'realistic (default), or stress for text and values that systems get wrong'],
  detail: ['<detail>', 'minimal or full'],
  references: ['<form>', 'relative, absolute or uuid'],
  patientId: ['<kind>', 'cpr, x-ecpr or d-ecpr'],
  alternative: ['<n>', 'which to take, from 0, where elements exclude each other', wholeNumber(0)],
  action: ['<action>', "the last message's: new, reply, forward, modify or retract"],
  actions: ['<list>', 'the whole thread, such as new,reply,forward', list],
  attachments: ['<list>', 'content types or link, such as application/pdf,link, or none', list],
  category: ['<code>', 'CareCommunication: such as nursing'],
  specificParties: ['<kind>', 'CareCommunication: careTeam, professional or none'],
  legacy: ['<format>', 'CareCommunication: the thread opens with a reply to an edifact or oioxml letter'],
  cc: ['', 'CareCommunication 2.1.0: the first message has a copy receiver'],
  event: ['<event>', 'HospitalNotification: admission, leave-start, leave-end, discharge or death'],
  stay: ['<kind>', 'HospitalNotification: inpatient or emergency'],
  notifications: [
    '<list>',
    'HospitalNotification: the whole stay, such as admission:emergency,discharge,discharge:retract',
    notifications,
  ],
  code: ['<code>', 'Acknowledgement: ok, transient-error or fatal-error'],
};

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export const choiceNames: string[] = Object.keys(flags);

export function addChoiceOptions(command: Command): Command {
  for (const [name, [value, help, parse]] of Object.entries(flags)) {
    const option = new Option(`${flagOf(name)} ${value}`.trim(), help);
    command.addOption(parse ? option.argParser(parse) : option);
    if (value === '') command.option(flagOf(name).replace('--', '--no-'), 'it has none');
  }
  return command;
}

export function choicesOf(options: MessageOptions): MessageOptions {
  return Object.fromEntries(Object.entries(options).filter(([name, value]) => name in flags && value !== undefined));
}
