import type { ShapesBlock, ShapeView } from '@seawright/contracts';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Matrix4,
  MeshBasicMaterial,
  SphereGeometry,
} from 'three';
import { backdropOf, boxAround, colourAttribute, hullMesh } from './backdrop.ts';
import { ColourScale, DISTINCT, drawKey } from './colours.ts';
import { element } from './dom.ts';
import { Player } from './player.ts';
import { sphereAround, Stage3d } from './stage3d.ts';

const SWING_MILLISECONDS = 1600;
const [AT_REST, MOVED] = ['#8d97a6', '#c2410c'];
/** Beside the structure's radius. */
const MARKER_RADIUS = 0.014;

/** Pairs of point indices: along each line, and for hatching from each point to its moved twin. */
function segmentsOf({ lines, points: all }: ShapesBlock, hatched: boolean): number[] {
  const pairs: number[] = [];
  const count = all.length / 3;
  let first = 0;
  for (const points of lines) {
    for (let i = first; i < first + points; i++) {
      if (i > first) pairs.push(i - 1, i);
      if (hatched) pairs.push(i, count + i);
    }
    first += points;
  }
  return pairs;
}

const geometryOf = (positions: BufferAttribute): BufferGeometry =>
  new BufferGeometry().setAttribute('position', positions);

/** The moved structure, with its markers. */
class Figure {
  readonly lines: LineSegments<BufferGeometry, LineBasicMaterial>;
  readonly hulls: ReturnType<typeof hullMesh>;
  readonly dots: InstancedMesh;
  /** The moved points, then the points at rest that hatching runs to. */
  private readonly positions: BufferAttribute;
  private readonly kinds: string[];
  private scale?: ColourScale;

  constructor(
    private readonly block: ShapesBlock,
    radius: number,
  ) {
    const { points, triangles = [], views } = block;
    this.positions = new BufferAttribute(Float32Array.from([...points, ...points]), 3);
    this.lines = new LineSegments(geometryOf(this.positions), new LineBasicMaterial());
    this.hulls = hullMesh(geometryOf(this.positions).setIndex([...triangles]));
    const frames = views.flatMap(({ markers = [] }) => markers);
    const most = frames.reduce((count, { length }) => Math.max(count, length), 1);
    this.kinds = [...new Set(frames.flat().map(({ kind }) => kind))];
    this.dots = new InstancedMesh(new SphereGeometry(MARKER_RADIUS * radius, 12, 8), new MeshBasicMaterial(), most);
    this.dots.setColorAt(0, new Color());
    for (const object of [this.lines, this.hulls, this.dots]) object.frustumCulled = false;
  }

  show({ style, colouring, markers }: ShapeView, legend: HTMLElement): void {
    this.scale = colouring && new ColourScale(colouring, colouring.values.flat());
    this.lines.geometry.setIndex(segmentsOf(this.block, style === 'diagram'));
    this.lines.material.setValues({ color: colouring ? '#fff' : MOVED, vertexColors: colouring !== undefined });
    this.lines.material.needsUpdate = true;
    legend.replaceChildren();
    this.scale?.drawLegend(legend);
    if (markers)
      drawKey(
        legend,
        '',
        this.kinds.map((kind) => [kind, this.colourOf(kind)]),
      );
  }

  move({ frames, markers, colouring }: ShapeView, frame: number, swing: number): void {
    const { positions, dots, scale, block } = this;
    frames[frame].forEach((offset, i) => (positions.array[i] = block.points[i] + swing * offset));
    positions.needsUpdate = true;
    if (scale && colouring) {
      const colours = colouring.values[frame].map((value) => scale.of(value));
      this.lines.geometry.dispose();
      this.lines.geometry.setAttribute('color', colourAttribute([...colours, ...colours]));
    }
    const marked = markers?.at(frame) ?? [];
    marked.forEach(({ point, kind }, i) => {
      dots.setMatrixAt(
        i,
        new Matrix4().makeTranslation(positions.getX(point), positions.getY(point), positions.getZ(point)),
      );
      dots.setColorAt(i, new Color(this.colourOf(kind)));
    });
    dots.count = marked.length;
    for (const attribute of [dots.instanceMatrix, dots.instanceColor]) if (attribute) attribute.needsUpdate = true;
  }

  private colourOf(kind: string): string {
    return DISTINCT[this.kinds.indexOf(kind) % DISTINCT.length];
  }
}

export function drawShapes(parent: HTMLElement, block: ShapesBlock): void {
  const { points, views } = block;
  const picker = element('select', parent);
  picker.ariaLabel = 'What to show';
  for (const { name } of views) element('option', picker, name);
  const player = new Player(parent, () => paint(0));
  const caption = element('span', parent, '', 'caption');
  const holder = element('div', element('div', parent, '', 'viewer'), '', 'canvas');
  const legend = element('div', parent);

  const box = boxAround(points, block);
  // A plane structure is seen square on, unless it moves out of its plane.
  const [[first]] = views.map(({ frames }) => frames);
  const moving = views.flatMap(({ frames, style }) => (style === 'mode' ? frames : []));
  for (const offsets of [first, ...moving])
    box.union(
      boxAround(
        points.map((x, i) => x + offsets[i]),
        {},
      ),
    );
  const atRest = geometryOf(new BufferAttribute(Float32Array.from(points), 3)).setIndex(segmentsOf(block, false));
  const figure = new Figure(block, sphereAround(box).radius);
  const stage = new Stage3d(holder, box);
  stage.scene.add(
    new LineSegments(atRest, new LineBasicMaterial({ color: AT_REST })),
    figure.lines,
    figure.hulls,
    figure.dots,
    ...backdropOf(block, box),
  );

  function paint(now: number): void {
    const view = views[picker.selectedIndex];
    figure.move(view, player.frame, view.style === 'mode' ? Math.cos((2 * Math.PI * now) / SWING_MILLISECONDS) : 1);
    caption.textContent = view.labels ? `${view.labels[player.frame]}; ${view.caption}` : view.caption;
    stage.draw();
  }
  const show = (): void => {
    const view = views[picker.selectedIndex];
    player.load(view.style === 'replay' ? view.frames.length : 1);
    figure.show(view, legend);
    paint(0);
  };
  const animate = (now: number): void => {
    const { top, bottom } = holder.getBoundingClientRect();
    const swings = views[picker.selectedIndex].style === 'mode' && player.playing;
    if (bottom > 0 && top < innerHeight && (player.advance(now) || swings)) paint(now);
    requestAnimationFrame(animate);
  };
  picker.addEventListener('change', show);
  show();
  requestAnimationFrame(animate);
}
