import type { SceneBlock, SceneCable, SceneMarker, SceneMember, ScenePart } from '@seawright/contracts';
import {
  AxesHelper,
  type BufferGeometry,
  Color,
  ConeGeometry,
  CylinderGeometry,
  InstancedMesh,
  Matrix4,
  MeshLambertMaterial,
  Quaternion,
  SphereGeometry,
  Vector3,
} from 'three';
import { backdropOf, boxAround } from './backdrop.ts';
import { colourOf, ColourScale, drawLegend } from './colours.ts';
import { showDetails } from './details.ts';
import { element } from './dom.ts';
import type { Details, Selection } from './selection.ts';
import { sphereAround, Stage3d } from './stage3d.ts';

/** Beside the structure's radius: bars are drawn at least this thick, so that they can be seen and picked. */
const [THINNEST, CABLE_SIZE] = [0.004, 0.008];
const [MARKER_SIZE, SUPPORT_SIZE] = [0.04, 0.03];
const TAPER_STEPS = 6;
const PICKED = '#ff3df2';
const CYLINDER_AXIS = new Vector3(0, 1, 0);
const HINT = 'Drag to turn, scroll to zoom, click a part to see it. The axes x, y, z are red, green, blue.';

/** One bar or ball of a part. */
interface Piece {
  readonly part: ScenePart;
  readonly placement: Matrix4;
}

const pointOf = (position: readonly number[], index = 0): Vector3 => new Vector3().fromArray(position, 3 * index);

function placeBar(start: Vector3, end: Vector3, diameter: number): Matrix4 {
  const chord = end.clone().sub(start);
  const turn = new Quaternion().setFromUnitVectors(CYLINDER_AXIS, chord.clone().normalize());
  return new Matrix4().compose(start.clone().lerp(end, 0.5), turn, new Vector3(diameter, chord.length(), diameter));
}

function memberBars(member: SceneMember, thinnest: number): Piece[] {
  const [first, last] = member.diameters;
  const steps = first === last ? 1 : TAPER_STEPS;
  const along = (share: number): Vector3 => pointOf(member.start).lerp(pointOf(member.end), share);
  return Array.from({ length: steps }, (_, i) => {
    const diameter = Math.max(thinnest, first + ((last - first) * (i + 0.5)) / steps);
    return { part: member, placement: placeBar(along(i / steps), along((i + 1) / steps), diameter) };
  });
}

function cableBars(cable: SceneCable, diameter: number): Piece[] {
  const { points, values } = cable;
  return Array.from({ length: points.length / 3 - 1 }, (_, i) => ({
    part: values ? { id: cable.id, value: (values[i] + values[i + 1]) / 2 } : cable,
    placement: placeBar(pointOf(points, i), pointOf(points, i + 1), diameter),
  }));
}

const ballOf = (marker: SceneMarker, size: number): Piece => ({
  part: marker,
  placement: new Matrix4().makeScale(size, size, size).setPosition(pointOf(marker.position)),
});

function meshOf(geometry: BufferGeometry, placements: readonly Matrix4[], color = '#fff'): InstancedMesh {
  const mesh = new InstancedMesh(geometry, new MeshLambertMaterial({ color }), placements.length);
  placements.forEach((placement, i) => mesh.setMatrixAt(i, placement));
  return mesh;
}

function supportCones({ supports }: SceneBlock, size: number): InstancedMesh {
  const placements = supports.map(([x, y, z]) => new Matrix4().makeTranslation(x, y, z - size / 2));
  return meshOf(new ConeGeometry(size, size, 4).rotateX(Math.PI / 2), placements, '#3b4350');
}

/** Where a part is, for one of which no table knows more. */
function placeOf({ members, cables = [], markers = [] }: SceneBlock, picked: string): Details {
  const isPicked = ({ id }: ScenePart): boolean => id === picked;
  const [member, cable, marker] = [members.find(isPicked), cables.find(isPicked), markers.find(isPicked)];
  const places = {
    Start: member?.start ?? cable?.points.slice(0, 3),
    End: member?.end ?? cable?.points.slice(-3),
    Position: marker?.position,
  };
  return Object.entries(places).flatMap(([name, at]) =>
    at ? [[name, at.map((x) => x.toFixed(3)).join(', ')] as const] : [],
  );
}

export function drawScene(parent: HTMLElement, block: SceneBlock, selection: Selection): void {
  const { members, supports, cables = [], markers = [], surfaces = [], colouring } = block;
  const layout = element('div', parent, '', 'viewer');
  const [holder, panel] = [element('div', layout, '', 'canvas'), element('div', layout, '', 'panel')];
  element('p', panel, HINT, 'hint');

  const parts = [...members, ...cables, ...markers];
  const values = [...parts.map(({ value }) => value), ...[...cables, ...surfaces].flatMap((each) => each.values ?? [])];
  const scale = colouring && new ColourScale(colouring, values);
  scale?.drawLegend(parent);
  if (parts.some(({ utilisation }) => utilisation !== undefined)) drawLegend(parent);
  const colour = ({ value, utilisation }: ScenePart): string =>
    scale && value !== undefined ? scale.of(value) : colourOf(utilisation);

  const points = [
    ...members.flatMap(({ start, end }) => [start, end]),
    ...cables.map((cable) => cable.points),
    ...markers.map(({ position }) => position),
    ...supports,
  ];
  const box = boxAround(points.flat(), block);
  const { radius } = sphereAround(box);
  const stage = new Stage3d(holder, box);
  const groups = [
    {
      geometry: new CylinderGeometry(0.5, 0.5, 1, 12),
      pieces: [
        ...members.flatMap((member) => memberBars(member, THINNEST * radius)),
        ...cables.flatMap((cable) => cableBars(cable, CABLE_SIZE * radius)),
      ],
    },
    { geometry: new SphereGeometry(0.5, 12, 8), pieces: markers.map((marker) => ballOf(marker, MARKER_SIZE * radius)) },
  ];
  const meshes = groups.map(({ geometry, pieces }) =>
    meshOf(
      geometry,
      pieces.map(({ placement }) => placement),
    ),
  );
  const paint = (picked?: string): void =>
    meshes.forEach((mesh, g) => {
      groups[g].pieces.forEach(({ part }, i) =>
        mesh.setColorAt(i, new Color(part.id === picked ? PICKED : colour(part))),
      );
      if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
    });
  paint();

  stage.scene.add(
    ...meshes,
    supportCones(block, SUPPORT_SIZE * radius),
    new AxesHelper(0.15 * radius),
    ...backdropOf(block, box, scale),
  );
  stage.onPick(meshes, (g, instance) => selection.pick(groups[g].pieces[instance].part.id));
  selection.onPick((id) => {
    paint(id);
    stage.draw();
    panel.replaceChildren();
    element('h4', panel, id);
    showDetails(panel, selection.details.get(id) ?? placeOf(block, id));
  });
}
