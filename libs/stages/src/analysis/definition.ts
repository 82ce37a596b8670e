import { artefactOf, group, type FinishedCase, type Result, type ResultGroup } from '@seawright/contracts';
import { responseView, type MemberProperties } from '@seawright/post';
import { ATTACHED_PARTS, ATTACHED_RESULTS, attachments } from './attachments.ts';
import { memberProperties } from './member-properties.ts';

/** What the definitions of all analyses have in common. */
export const ANALYSIS = {
  role: 'follows',
  takes: ['mesh', 'state', 'modes', 'buckling', 'spectra', 'seaStates'],
  defaultFrom: 'preprocess',
  overlay: { option: 'environment', path: ['environment'], inherited: false },
} as const;

export const LOADED_PARTS = ['environment', 'loadCases', 'combinations', 'groups', ...ATTACHED_PARTS];

/** What an analysis without loads depends on. */
export const UNLOADED_PARTS = [
  'environment.gravity',
  'environment.water',
  'environment.seabed',
  'environment.marineGrowth',
  ...ATTACHED_PARTS,
];

export const RESPONSE_RESULTS = {
  nodes: 'nodes.ID.ux … rz: displacement from the position in the model; .x .y .z: position.',
  bodies: 'bodies.ID: the same of its origin.',
  reactions: 'reactions.NODE.fx fy fz mx my mz: what the support exerts on the structure.',
  totals: 'totals.reaction and totals.load: the same six, summed, with moments about the origin.',
  members:
    'members.ID.start, .end and .along, each with N Vy Vz T My Mz M in member axes, ux uy uz in global axes, and axialStress, bendingStress, maxStress, minStress and shearStress.',
  ...ATTACHED_RESULTS,
  residual: 'The largest unbalanced force over the size of the forces.',
};

export function viewResponse(
  finished: FinishedCase,
  more: Readonly<Record<string, Result>> = {},
  kind: 'response' | 'amplitudes' = 'response',
): ResultGroup {
  const propertiesOf = (member: number): MemberProperties => memberProperties(artefactOf(finished, 'mesh'), member);
  const attached = attachments.flatMap(({ view }) => Object.entries((kind === 'response' && view?.(finished)) || {}));
  return group({ ...responseView(artefactOf(finished, kind), propertiesOf), ...Object.fromEntries(attached), ...more });
}
