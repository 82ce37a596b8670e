import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openReport } from './support/browser.ts';
import { chromiumPath } from './support/needs.ts';
import { attempt } from './support/running.ts';

const jacket = (bays) => [
  {
    materials: { steel: { E: 210e9, density: 7850, fy: 355e6 } },
    sections: { tube: { type: 'tube', D: 2, t: 0.08, material: 'steel' } },
  },
  {
    generate: 'jacket',
    bottom: 0,
    bays: Array(bays).fill(2),
    topWidth: 20,
    batter: 8,
    legSection: 'tube',
    braceSection: 'tube',
    segments: 1,
  },
];
const stages = (matrix, gravity) => ({
  load: { use: 'static', matrix, loads: { gravity } },
  modes: { use: 'modal', modes: 2 },
  extremes: { use: 'envelope', from: 'load' },
  steel: { use: 'check-members', from: 'load', code: 'iso-19902' },
});

// What makes a page slow is its size and its number of elements, so those are held, not its time.
describe.skipIf(!chromiumPath && !process.env.CI)('a report stays light', () => {
  it.each([
    ['10,000 members', { model: jacket(420), stages: stages(undefined, 0.005) }, 12e6],
    [
      '1,000 cases',
      { model: jacket(1), stages: stages({ f: Array.from({ length: 1000 }, (_, i) => 1 + i / 1000) }, '=case.f') },
      2e6,
    ],
  ])(
    'with %s, and prints',
    async (_, workflow, mostBytes) => {
      const { errors, report } = await attempt(workflow);
      expect(errors).toEqual([]);
      expect(statSync(report).size).toBeLessThan(mostBytes);
      const { page, troubles } = await openReport(report);
      expect(await page.locator('*').count()).toBeLessThan(20_000);
      await page.emulateMedia({ media: 'print' });
      await page.setViewportSize({ width: 720, height: 1000 });
      await expect.poll(() => page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(720);
      expect((await page.pdf({ format: 'A4' })).subarray(0, 4).toString()).toBe('%PDF');
      expect(troubles).toEqual([]);
    },
    600_000,
  );
});
