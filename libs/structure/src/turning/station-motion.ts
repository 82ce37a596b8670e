import { DOFS_PER_NODE, type Stations } from '@seawright/contracts';
import { dot, lerp } from '@seawright/numerics';
import { toGlobal } from '../axes.ts';
import { BEAM_DOFS, fieldValue, ROTATION, SHAPE_TERMS, SLOPE, TRANSLATION, type BeamField } from '../beam/shapes.ts';
import type { TurningElements } from './elements.ts';

/** The whole translation of the point at a distance along an element, whose shape functions start at `first`. */
export function setTranslation(
  elements: TurningElements,
  e: number,
  distance: number,
  shapes: Float64Array,
  first: number,
  out: Float64Array,
  at: number,
): void {
  const { initial, start, axes } = elements;
  fieldValue(TRANSLATION, shapes, first, elements.deformations.subarray(BEAM_DOFS * e), out, at);
  toGlobal(axes[e], out, at);
  for (let k = 0; k < 3; k++)
    out[at + k] += start[3 * e + k] - initial.start[3 * e + k] + distance * (axes[e][k] - initial.axes[e][k]);
}

/** Sets the whole motion, and the present axis, of stations that were placed where the mesh has the elements. */
export function followStations(
  elements: TurningElements,
  field: BeamField,
  shapes: Float64Array,
  moved: Float64Array,
  stations: Stations,
): void {
  const { initial, deformations, types, mesh } = elements;
  const { segment, position, displacement, axis } = stations;
  const arm = new Float64Array(3);
  for (let i = 0, at = 0; i < stations.count; i++, at += 3) {
    const e = segment[i];
    const axes = elements.axes[e];
    for (let k = 0; k < 3; k++) {
      arm[k] = position[at + k] - initial.start[3 * e + k];
      axis[at + k] = axes[k];
    }
    const distance = dot(arm, initial.axes[e]);
    if (field === ROTATION) {
      const [from, to] = [0, 1].map((end) => DOFS_PER_NODE * mesh.elementNodes[2 * e + end] + 3);
      for (let k = 0; k < 3; k++)
        displacement[at + k] = lerp(moved[from + k], moved[to + k], distance / types[e].length);
    } else if (field === SLOPE) {
      fieldValue(SLOPE, shapes, SHAPE_TERMS * i, deformations.subarray(BEAM_DOFS * e), displacement, at);
      toGlobal(axes, displacement, at);
      for (let k = 0; k < 3; k++) displacement[at + k] += axes[k] - initial.axes[e][k];
    } else {
      setTranslation(elements, e, distance, shapes, SHAPE_TERMS * i, displacement, at);
    }
  }
}
