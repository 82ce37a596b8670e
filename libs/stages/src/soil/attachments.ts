import type { Attachment } from '../analysis/attachment.ts';

export const soilAttachments: readonly Attachment[] = [];
