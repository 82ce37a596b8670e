import type { Backdrop, Surface } from '@seawright/contracts';
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  CircleGeometry,
  Color,
  DoubleSide,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Object3D,
  type Vector3,
} from 'three';
import type { ColourScale } from './colours.ts';
import { sphereAround } from './stage3d.ts';

const [WATER, SEABED, HULL] = ['#2b8fd6', '#8a6d3b', '#d9a441'];
const LEVEL_RADIUS = 0.6;

export const colourAttribute = (colours: readonly string[]): BufferAttribute =>
  new BufferAttribute(Float32Array.from(colours.flatMap((colour) => new Color(colour).toArray())), 3);

export function hullMesh(geometry: BufferGeometry): Mesh<BufferGeometry, MeshLambertMaterial> {
  return new Mesh(geometry, new MeshLambertMaterial({ color: HULL, side: DoubleSide, flatShading: true }));
}

function surfaceMesh({ kind, points, triangles, values }: Surface, scale?: ColourScale): Mesh {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(Float32Array.from(points), 3));
  const mesh = hullMesh(geometry.setIndex([...triangles]));
  if (kind === 'seabed') mesh.material.setValues({ color: SEABED, transparent: true, opacity: 0.4, depthWrite: false });
  if (values && scale) {
    geometry.setAttribute('color', colourAttribute(values.map((value) => scale.of(value))));
    mesh.material.setValues({ color: '#fff', vertexColors: true });
  }
  return mesh;
}

/** The box round some points and the hulls. */
export function boxAround(points: readonly number[], { surfaces = [] }: Backdrop): Box3 {
  return new Box3().setFromArray([...points, ...surfaces.flatMap((each) => (each.kind === 'hull' ? each.points : []))]);
}

function level(z: number, color: string, centre: Vector3, radius: number): Mesh {
  const material = new MeshBasicMaterial({
    color,
    transparent: true,
    opacity: 0.18,
    side: DoubleSide,
    depthWrite: false,
  });
  const disc = new Mesh(new CircleGeometry(radius, 64), material);
  disc.position.set(centre.x, centre.y, z);
  return disc;
}

export function backdropOf({ surfaces = [], waterDepth }: Backdrop, box: Box3, scale?: ColourScale): Object3D[] {
  const { center, radius } = sphereAround(box);
  const reach = Math.max(LEVEL_RADIUS * radius, Math.hypot(box.max.x - center.x, box.max.y - center.y));
  const meshes = surfaces.map((surface) => surfaceMesh(surface, scale));
  if (waterDepth === undefined) return meshes;
  const flatSeabed = surfaces.some(({ kind }) => kind === 'seabed') ? [] : [level(-waterDepth, SEABED, center, reach)];
  return [...meshes, level(0, WATER, center, reach), ...flatSeabed];
}
