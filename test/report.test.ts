import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { openReport, pictureOf } from './support/browser.ts';
import { chromiumPath, ROOT } from './support/needs.ts';
import { attempt } from './support/running.ts';
import { cantilever } from './support/tubes.ts';

describe.skipIf(!chromiumPath && !process.env.CI)('the report in Chromium', () => {
  let result, page, troubles;
  beforeAll(async () => {
    result = await attempt(join(ROOT, 'workflows/examples/oc4-jacket/oc4-jacket.yaml'));
    ({ page, troubles } = await openReport(result.report));
  });

  it('puts the verdict first, and shows plots, frequencies, inputs and assumptions offline', async () => {
    expect(await page.locator('header #verdict').textContent()).toBe('All checks passed');
    expect(await page.locator('section h2').first().textContent()).toContain('check-members');
    const titles = await page.locator('h3').allTextContents();
    expect(titles).toEqual(
      expect.arrayContaining([
        'Base shear along the flow against phase',
        'Base shear along the flow against time',
        'Natural frequencies',
        'Sections',
        'Assumptions',
      ]),
    );
    expect(await page.locator('.plot canvas').count()).toBe(await page.locator('.plot').count());
    expect(troubles).toEqual([]);
  });

  it('sorts the members, and shows the working of one', async () => {
    const first = page.locator('tr[data-member]').first();
    expect(await first.getAttribute('data-member')).toBe(result.outputs.governingMember);
    await page.getByRole('button', { name: 'Utilisation' }).click();
    const column = (await page.locator('tr[data-member] td:nth-child(2)').allTextContents()).map(Number);
    expect(column).toEqual(column.toSorted((a, b) => a - b));
    await first.click();
    expect(await page.locator('tr.details').textContent()).toMatch(/ISO 19902:2007.*fyc/);
  });

  it('draws diagrams, and animates the modes', async () => {
    const [diagrams, modes] = ['Deformed shape and section forces', 'Mode shapes'].map((title) =>
      page.locator('.shapes', { hasText: title }).first(),
    );
    await diagrams.scrollIntoViewIfNeeded();
    const deformed = await pictureOf(diagrams.locator('canvas'));
    await diagrams.locator('select').selectOption('My');
    expect(await pictureOf(diagrams.locator('canvas'))).not.toBe(deformed);
    expect(await diagrams.locator('.caption').textContent()).toContain('kN m');
    await modes.scrollIntoViewIfNeeded();
    const first = await pictureOf(modes.locator('canvas'));
    await expect.poll(() => pictureOf(modes.locator('canvas')), { timeout: 20_000 }).not.toBe(first);
    expect(troubles).toEqual([]);
  });

  it('turns the 3D view', async () => {
    const canvas = page.locator('.canvas canvas').first();
    await canvas.hover();
    const before = await pictureOf(canvas);
    await page.mouse.down();
    await page.mouse.move(200, 500, { steps: 3 });
    await page.mouse.up();
    expect(await pictureOf(canvas)).not.toBe(before);
  });

  it('paints a failed member red, picks it, and keeps its name as text', async () => {
    const name = '</script><b>mast</b>';
    const model = cantilever({ b: [0, 0, 5], loadCases: { push: [{ node: 'b', force: [5e6, 0, 0] }] } });
    model.members = { [name]: model.members.m };
    const failed = await attempt({
      name,
      model,
      stages: { s: { use: 'static' }, c: { use: 'check-members', from: 's', code: 'iso-19902' } },
    });
    const opened = await openReport(failed.report);
    const canvas = opened.page.locator('.canvas canvas').first();
    await expect.poll(() => canvas.evaluate((element) => element.width), { timeout: 20_000 }).toBeGreaterThan(400);
    const [red, green, blue] = await canvas.evaluate((element) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(element, -Math.round(element.width / 2), -Math.round(element.height / 2));
      return [...context.getImageData(0, 0, 1, 1).data];
    });
    expect(red).toBeGreaterThan(2 * Math.max(green, blue));
    await canvas.click();
    expect(await opened.page.locator('.panel h4').textContent()).toBe(name);
    expect([
      await opened.page.locator('h1').textContent(),
      await opened.page.locator('#verdict').textContent(),
      opened.troubles,
    ]).toEqual([name, 'A check failed', []]);
  });
});
