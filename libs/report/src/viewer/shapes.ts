import type { ShapesBlock, ShapeView } from '@seawright/contracts';
import { Box3, BufferAttribute, BufferGeometry, LineBasicMaterial, LineSegments } from 'three';
import { element } from './dom.ts';
import { Stage3d } from './stage3d.ts';

const SWING_MILLISECONDS = 1600;
const FRAME_MILLISECONDS = 60;

/** Pairs of point indices: along each line, and for hatching from each point to its moved twin. */
function segmentsOf(lines: readonly number[], hatched: boolean): number[] {
  const pairs: number[] = [];
  const count = lines.reduce((sum, points) => sum + points, 0);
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

function linesOf(positions: Float32Array, color: string): LineSegments {
  const lines = new LineSegments(
    new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3)),
    new LineBasicMaterial({ color }),
  );
  lines.frustumCulled = false;
  return lines;
}

export function drawShapes(parent: HTMLElement, { lines, points, views }: ShapesBlock): void {
  const picker = element('select', parent);
  picker.ariaLabel = 'What to show';
  for (const { name } of views) element('option', picker, name);
  const caption = element('span', parent, '', 'caption');
  const holder = element('div', element('div', parent, '', 'viewer'), '', 'canvas');

  const rest = linesOf(Float32Array.from(points), '#8d97a6');
  rest.geometry.setIndex(segmentsOf(lines, false));
  // The moved points, then the points at rest that hatching runs to.
  const positions = Float32Array.from([...points, ...points]);
  const moved = linesOf(positions, '#c2410c');
  const stage = new Stage3d(holder, new Box3().setFromArray(points));
  stage.scene.add(rest, moved);

  const paint = ({ style, frames, caption: text, labels }: ShapeView, now: number): void => {
    const index = style === 'replay' ? Math.floor(now / FRAME_MILLISECONDS) % frames.length : 0;
    const swing = style === 'mode' ? Math.cos((2 * Math.PI * now) / SWING_MILLISECONDS) : 1;
    frames[index].forEach((offset, i) => (positions[i] = points[i] + swing * offset));
    moved.geometry.attributes.position.needsUpdate = true;
    caption.textContent = labels ? `${labels[index]}; ${text}` : text;
    stage.draw();
  };
  const show = (): void => {
    moved.geometry.setIndex(segmentsOf(lines, views[picker.selectedIndex].style === 'diagram'));
    paint(views[picker.selectedIndex], 0);
  };
  const animate = (now: number): void => {
    const view = views[picker.selectedIndex];
    const { top, bottom } = holder.getBoundingClientRect();
    if ((view.style === 'mode' || view.style === 'replay') && bottom > 0 && top < innerHeight) paint(view, now);
    requestAnimationFrame(animate);
  };
  picker.addEventListener('change', show);
  show();
  if (!matchMedia('(prefers-reduced-motion)').matches) requestAnimationFrame(animate);
}
