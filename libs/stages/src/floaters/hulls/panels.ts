import { InputError, problemAt, type Panels } from '@seawright/contracts';
import type { PanelMesh } from '@seawright/contracts/hulls';
import { readPanelFile } from '@seawright/formats/meshes/read';
import { inspectPanels, type Inspection, type MeshFault } from '@seawright/geometry/panels/inspect';
import { weld } from '@seawright/geometry/panels/panel-mesh';

const FAULTS: Readonly<Record<MeshFault['kind'], readonly [message: string, remedy: string]>> = {
  flipped: [
    'This panel faces the other way than its neighbours, or stands twice.',
    'Give its corners anticlockwise as seen from the water.',
  ],
  open: [
    'The mesh is open below the waterline, at an edge of this panel.',
    'Close the hole, or set the symmetry flag of a half mesh.',
  ],
  'inside-out': [
    'The mesh is inside out: its panels face into the hull.',
    'A "panels" stage with flip: true writes it the right way round.',
  ],
  dry: ['No part of the mesh lies below z = 0.', 'Lower it with "translate".'],
};

/** Gravity is 32 in feet, and more in smaller units. */
const NOT_METRES = 30;

export interface CheckedPanels extends Inspection {
  readonly format: string;
  readonly mesh: PanelMesh;
}

/** Reads a mesh and puts it in place. Throws `InputError` if it would not hold the water out. */
export function checkedPanels({ file, scale, translate }: Panels, flip = false): CheckedPanels {
  const { format, panels, gravity } = readPanelFile(file);
  if (gravity && gravity.value > NOT_METRES && scale === 1)
    throw new InputError([
      problemAt(
        gravity.at,
        `GRAV is ${gravity.value}, so the mesh is not in metres.`,
        'Give its unit as "scale", such as 1 ft.',
      ),
    ]);
  const placed = panels.map(({ corners }) =>
    (flip ? corners.toReversed() : corners).map((corner) => corner.map((x, k) => scale * x + translate[k])),
  );
  const mesh = weld(placed);
  const inspection = inspectPanels(mesh);
  if (inspection.fault)
    throw new InputError([
      problemAt(panels[mesh.sources[inspection.fault.panel] ?? 0].at, ...FAULTS[inspection.fault.kind]),
    ]);
  return { ...inspection, format, mesh };
}
