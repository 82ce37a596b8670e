import { springs } from '../collapse/springs.ts';
import { hullAttachment } from '../floaters/hulls/attachment.ts';
import { lineAttachments } from '../lines/attachments.ts';
import { deviceAttachments } from '../motion/devices.ts';
import { soilAttachments } from '../soil/attachments.ts';
import type { Attachment } from './attachment.ts';

export const attachments: readonly Attachment[] = [
  ...lineAttachments,
  hullAttachment,
  ...soilAttachments,
  springs,
  ...deviceAttachments,
];

export const ATTACHED_PARTS = attachments.flatMap(({ reads }) => reads);

export const ATTACHED_RESULTS = Object.fromEntries(attachments.flatMap(({ results = {} }) => Object.entries(results)));
