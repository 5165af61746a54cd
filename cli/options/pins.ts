import type { Command } from 'commander';
import type { Pins } from '../../generators/options.js';
import type { ConfigOptions } from './config.js';

export interface PinOptions extends ConfigOptions {
  patientCpr?: string;
  senderSor?: string;
  senderGln?: string;
  receiverSor?: string;
  receiverGln?: string;
}

export function addPinOptions(command: Command): Command {
  return command
    .option('--patient-cpr <number>', "the patient's CPR number")
    .option('--sender-sor <id>', "the sender's SOR id")
    .option('--sender-gln <number>', "the sender's location number")
    .option('--receiver-sor <id>', "the receiver's SOR id")
    .option('--receiver-gln <number>', "the receiver's location number");
}

function over<T extends object>(configured: T | undefined, given: T): T | undefined {
  const values = Object.entries(given).filter(([, value]) => value !== undefined);
  return values.length === 0 ? configured : ({ ...configured, ...Object.fromEntries(values) } as T);
}

/** The config file's pins, with the options laid over them. */
export function pinsOf(options: PinOptions): Pins {
  const { pins = {}, patientCpr: cpr } = options;
  return {
    patient: cpr === undefined ? pins.patient : { ...pins.patient, cpr, ecpr: undefined },
    sender: over(pins.sender, { sor: options.senderSor, gln: options.senderGln }),
    receiver: over(pins.receiver, { sor: options.receiverSor, gln: options.receiverGln }),
  };
}
