import { hash } from 'node:crypto';
import { Packr } from 'msgpackr/pack';
import { validators } from '../generated/validators.js';
import { FORMAT_VERSION } from './input-schemas.ts';
import type { StageOutput } from './stage.ts';

const CHECKSUM_BYTES = 32;
// A variable, as the library's types lack `skipValues`.
const PACKING = { moreTypes: true, useRecords: false, variableMapSize: true, skipValues: [undefined] };
const packr = new Packr(PACKING);

const checksum = (bytes: Uint8Array): Buffer => Buffer.from(hash('sha256', bytes), 'hex');

/** Throws if an artefact breaks its schema. */
export function validate({ artefacts }: StageOutput): void {
  for (const [kind, artefact] of Object.entries(artefacts)) {
    const validator = Object.hasOwn(validators, kind) ? validators[kind] : undefined;
    if (!validator) throw new Error(`There is no artefact of kind "${kind}".`);
    if (validator(artefact)) continue;
    const [{ instancePath, message }] = validator.errors;
    throw new Error(`The ${kind} artefact breaks its schema: ${instancePath} ${message}.`);
  }
}

/** A stored case is the SHA-256 of its body, then the body in MessagePack. */
export function encodeOutput(output: StageOutput): Uint8Array[] {
  validate(output);
  const body = packr.pack(Object.assign({ seawright: FORMAT_VERSION }, output));
  return [checksum(body), body];
}

/** What `encodeOutput` has just made, as it will be read back, without checking it again. */
export const readBack = ([, body]: readonly Uint8Array[]): StageOutput => packr.unpack(body) as StageOutput;

/** Throws if the bytes are damaged or break a schema. */
export function decodeOutput(bytes: Uint8Array): StageOutput {
  const body = bytes.subarray(CHECKSUM_BYTES);
  if (!checksum(body).equals(bytes.subarray(0, CHECKSUM_BYTES))) throw new Error('Its checksum does not match.');
  const { seawright, ...output } = packr.unpack(body) as StageOutput & { seawright: number };
  if (seawright !== FORMAT_VERSION) throw new Error(`It has format ${seawright}, not ${FORMAT_VERSION}.`);
  validate(output);
  return output;
}
