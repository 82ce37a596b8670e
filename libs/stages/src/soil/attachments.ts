import type { Attachment } from '../analysis/attachment.ts';
import { checkDrilling } from './drilling/check.ts';
import { foundations } from './piles/attachment.ts';
import { pipelines } from './pipelines/attachment.ts';

/** Drill strings have stages of their own, and are no part of the structure. */
const drilling: Attachment = { reads: [], check: checkDrilling, attach: () => undefined };

export const soilAttachments: readonly Attachment[] = [foundations, pipelines, drilling];
