import type { SceneBlock, SceneMember } from '@seawright/contracts';
import {
  AxesHelper,
  Box3,
  CircleGeometry,
  Color,
  ConeGeometry,
  CylinderGeometry,
  DoubleSide,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Quaternion,
  type Sphere,
  Vector3,
  type Object3D,
} from 'three';
import { colourOf, drawLegend } from './colours.ts';
import { showDetails } from './details.ts';
import { element } from './dom.ts';
import type { Selection } from './selection.ts';
import { sphereAround, Stage3d } from './stage3d.ts';

/** Members are drawn at least this thick beside the structure's radius, so that they can be seen and picked. */
const THINNEST = 0.004;
const TAPER_STEPS = 6;
const PICKED = '#ff3df2';
const CYLINDER_AXIS = new Vector3(0, 1, 0);

interface Bar {
  readonly member: SceneMember;
  readonly placement: Matrix4;
}

const pointOf = (position: readonly number[]): Vector3 => new Vector3().fromArray(position);

function placeBar(start: Vector3, end: Vector3, diameter: number): Matrix4 {
  const chord = end.clone().sub(start);
  const turn = new Quaternion().setFromUnitVectors(CYLINDER_AXIS, chord.clone().normalize());
  return new Matrix4().compose(start.clone().lerp(end, 0.5), turn, new Vector3(diameter, chord.length(), diameter));
}

const barsMesh = (count: number): InstancedMesh =>
  new InstancedMesh(new CylinderGeometry(0.5, 0.5, 1, 12), new MeshLambertMaterial(), count);

function barsOf(member: SceneMember, thinnest: number): Bar[] {
  const [first, last] = member.diameters;
  const steps = first === last ? 1 : TAPER_STEPS;
  const along = (share: number): Vector3 => pointOf(member.start).lerp(pointOf(member.end), share);
  return Array.from({ length: steps }, (_, i) => {
    const diameter = Math.max(thinnest, first + ((last - first) * (i + 0.5)) / steps);
    return { member, placement: placeBar(along(i / steps), along((i + 1) / steps), diameter) };
  });
}

function surroundings({ supports, waterDepth }: SceneBlock, { center, radius }: Sphere): Object3D[] {
  const size = 0.03 * radius;
  const cones = new InstancedMesh(
    new ConeGeometry(size, size, 4).rotateX(Math.PI / 2),
    new MeshLambertMaterial({ color: '#3b4350' }),
    supports.length,
  );
  supports.forEach(([x, y, z], i) => cones.setMatrixAt(i, new Matrix4().makeTranslation(x, y, z - size / 2)));
  const level = (z: number, color: string): Mesh => {
    const disc = new Mesh(
      new CircleGeometry(0.6 * radius, 64),
      new MeshBasicMaterial({ color, transparent: true, opacity: 0.18, side: DoubleSide, depthWrite: false }),
    );
    disc.position.set(center.x, center.y, z);
    return disc;
  };
  return [
    cones,
    new AxesHelper(0.15 * radius),
    ...(waterDepth === undefined ? [] : [level(0, '#2b8fd6'), level(-waterDepth, '#8a6d3b')]),
  ];
}

export function drawScene(parent: HTMLElement, block: SceneBlock, selection: Selection): void {
  const { members, supports } = block;
  const layout = element('div', parent, '', 'viewer');
  const [holder, panel] = [element('div', layout, '', 'canvas'), element('div', layout, '', 'panel')];
  element(
    'p',
    panel,
    'Drag to turn, scroll to zoom, click a member to see it. The axes x, y, z are red, green, blue.',
    'hint',
  );
  if (members.some(({ utilisation }) => utilisation !== undefined)) drawLegend(parent);

  const points = [...members.flatMap(({ start, end }) => [start, end]), ...supports].map(pointOf);
  const box = new Box3().setFromPoints(points);
  const bounds = sphereAround(box);
  const bars = members.flatMap((member) => barsOf(member, THINNEST * bounds.radius));
  const mesh = barsMesh(bars.length);
  bars.forEach(({ placement }, i) => mesh.setMatrixAt(i, placement));
  const paint = (picked?: string): void => {
    bars.forEach(({ member }, i) =>
      mesh.setColorAt(i, new Color(member.id === picked ? PICKED : colourOf(member.utilisation))),
    );
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  };
  paint();

  const stage = new Stage3d(holder, box);
  stage.scene.add(mesh, ...surroundings(block, bounds));
  stage.onPick(mesh, (instance) => selection.pick(bars[instance].member.id));
  selection.onPick((id) => {
    paint(id);
    stage.draw();
    const { start = [], end = [] } = members.find((member) => member.id === id) ?? {};
    panel.replaceChildren();
    element('h4', panel, id);
    showDetails(
      panel,
      selection.details.get(id) ?? [
        ['Start', start.map((x) => x.toFixed(3)).join(', ')],
        ['End', end.map((x) => x.toFixed(3)).join(', ')],
      ],
    );
  });
}
