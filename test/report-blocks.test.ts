import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderReport } from '@seawright/report';
import { beforeAll, describe, expect, it } from 'vitest';
import { openReport, pictureOf } from './support/browser.ts';
import { chromiumPath } from './support/needs.ts';
import { folderWith } from './support/running.ts';

const angles = Array.from({ length: 41 }, (_, i) => (Math.PI * i) / 20);
const labels = { xLabel: 'x', yLabel: 'y' };
const cable = [0, 0, 0, 10, 0, -12, 25, 0, -19, 40, 0, -20];
const hull = { points: [-4, -4, 2, 4, -4, 2, 0, 4, 2, 0, 0, -4], triangles: [0, 1, 2, 0, 1, 3, 1, 2, 3, 2, 0, 3] };
const seabed = {
  kind: 'seabed',
  points: [-10, -15, -24, 45, -15, -20, 45, 15, -20, -10, 15, -24],
  triangles: [0, 1, 2, 0, 2, 3],
};
const points = [...cable, ...hull.points];

const blocks = [
  {
    kind: 'plot',
    title: 'Circle',
    ...labels,
    equalScale: true,
    series: [{ name: 'ring', x: angles.map(Math.cos), y: angles.map(Math.sin) }],
    markers: [{ x: 1, y: 0, label: 'east' }],
  },
  {
    kind: 'plot',
    title: 'Powers',
    ...labels,
    logX: true,
    logY: true,
    series: [
      { name: 'tests', style: 'points', x: [0, 1, 10, 100], y: [1, 2000, 30, 0.1] },
      { name: 'fit', style: 'dashed', x: [1, 100], y: [1000, 0.1] },
    ],
  },
  {
    kind: 'field',
    title: 'Cells',
    ...labels,
    valueLabel: 'share',
    x: [0, 1, 2],
    y: [0, 1, 2],
    values: [1, null, 3, 4],
  },
  {
    kind: 'scene',
    title: 'Mooring',
    members: [],
    supports: [[40, 0, -20]],
    cables: [{ id: 'chain', points: cable, values: [1000, 100, 10, 1] }],
    markers: [{ id: 'shackle', position: [25, 0, -19], value: 5 }],
    surfaces: [{ kind: 'hull', ...hull }, seabed],
    colouring: { label: 'life', log: true, reversed: true },
    waterDepth: 22,
  },
  {
    kind: 'shapes',
    title: 'Replay',
    lines: [4],
    points,
    triangles: hull.triangles.map((corner) => corner + 4),
    surfaces: [seabed],
    views: [
      {
        name: 'push',
        caption: 'to scale',
        style: 'replay',
        frames: [0, 0].map((offset) => points.map(() => offset)),
        labels: ['before', 'after'],
        markers: [[], [{ point: 1, kind: 'hinge' }]],
        colouring: { label: 'tension', values: [0, 0].map(() => [4, 3, 2, 1, 1, 1, 1, 1]) },
      },
    ],
  },
];

describe.skipIf(!chromiumPath && !process.env.CI)('every kind of block in Chromium', () => {
  let page, troubles;
  const block = (title) => page.locator('.block', { has: page.locator('h3', { hasText: title }) });
  beforeAll(async () => {
    const path = join(folderWith(), 'report.html');
    const sections = [{ stage: 'all', use: '', status: '', headline: '', verdict: false, blocks }];
    writeFileSync(
      path,
      renderReport({
        title: '',
        passed: true,
        verdict: '',
        errors: [],
        warnings: [],
        sections,
        outputs: [],
        inputs: [],
      }).join(''),
    );
    ({ page, troubles } = await openReport(path));
  });

  it('draws a circle round on equal axes', async () => {
    const [width, height] = await block('Circle')
      .locator('canvas')
      .evaluate((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const blue = Array.from({ length: data.length / 4 }, (_, i) => i).filter(
          (i) => data[4 * i + 2] - data[4 * i] > 100,
        );
        return [blue.map((i) => i % canvas.width), blue.map((i) => Math.floor(i / canvas.width))].map(
          (at) => Math.max(...at) - Math.min(...at),
        );
      });
    expect(height).toBeGreaterThan(200);
    expect(Math.abs(width - height)).toBeLessThan(6);
  });

  it('reads off the cell under the pointer', async () => {
    await block('Cells')
      .locator('.u-over')
      .hover({ position: { x: 10, y: 10 } });
    await expect.poll(() => block('Cells').locator('.hint').textContent()).toBe('share: 3');
  });

  it('keys a scene by its quantity, and shows the markers of the frame picked', async () => {
    await block('Mooring').scrollIntoViewIfNeeded();
    expect(await block('Mooring').locator('.legend').textContent()).toMatch(/^life1.*1000$/);
    const replay = block('Replay');
    await replay.scrollIntoViewIfNeeded();
    await replay.locator('input').fill('1');
    await replay.locator('input').fill('0');
    const before = await pictureOf(replay.locator('canvas'));
    await replay.locator('input').fill('1');
    expect(await replay.locator('.caption').textContent()).toBe('after; to scale');
    expect(await pictureOf(replay.locator('canvas'))).not.toBe(before);
    expect(troubles).toEqual([]);
  });
});
