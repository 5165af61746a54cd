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

function over(configured: Pins['sender'], sor: string | undefined, gln: string | undefined): Pins['sender'] {
  if (sor === undefined && gln === undefined) return configured;
  return { ...configured, ...(sor !== undefined && { sor }), ...(gln !== undefined && { gln }) };
}

/** The config file's pins, with the options laid over them. */
export function pinsOf(options: PinOptions): Pins {
  const { pins = {}, patientCpr: cpr } = options;
  return {
    patient: cpr === undefined ? pins.patient : { ...pins.patient, cpr, ecpr: undefined },
    sender: over(pins.sender, options.senderSor, options.senderGln),
    receiver: over(pins.receiver, options.receiverSor, options.receiverGln),
    author: pins.author,
  };
}
