import generated from '../generated/input-schemas.json' with { type: 'json' };
import type { InputSchemas } from './json-schema.ts';

export const inputSchemas = generated as unknown as InputSchemas;

/** The version of the workflow, model and run folder formats. */
export const FORMAT_VERSION = 1;
