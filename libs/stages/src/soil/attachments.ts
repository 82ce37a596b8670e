import type { Attachment } from '../analysis/attachment.ts';
import { foundations } from './piles/attachment.ts';

export const soilAttachments: readonly Attachment[] = [foundations];
