import { artefactOf, type FinishedCase, type Geometry, type Model } from '@seawright/contracts';
import { attachments } from './attachments.ts';

/** The geometry of a stage that names none: nonlinear if a part of the model moves far, as lines and floating hulls do. */
export const defaultGeometry = (model: Model, input: FinishedCase): Geometry =>
  attachments.some((attachment) => attachment.movesFar?.(model, artefactOf(input, 'mesh'))) ? 'nonlinear' : 'linear';

/** The same for a stage that goes on from the state before it, or linearises about it. */
export const inheritedGeometry = (model: Model, input: FinishedCase): Geometry =>
  input.find('state')?.nonlinear ? 'nonlinear' : defaultGeometry(model, input);
