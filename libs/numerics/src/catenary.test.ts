import { expect, it } from 'vitest';
import { Catenary } from './catenary.ts';
import { seededRandom } from './random.ts';

const OC3 = { length: 902.2, EA: 384.243e6, weight: 698.0945, friction: 0 };

it('gives the OC3 line of case DYN-5', () => {
  const { H, endV, grounded } = new Catenary(OC3).solve(848.67, 250, 0);
  expect(H / 736.94e3).toBeCloseTo(1, 5);
  expect(endV / 535.73e3).toBeCloseTo(1, 4);
  expect(grounded).toBeCloseTo(134.79, 1);
});

it('sheds the friction of the grounded length before the anchor', () => {
  const { H, startH, grounded } = new Catenary({ ...OC3, friction: 0.5 }).solve(848.67, 250, 0);
  expect(H - startH).toBeCloseTo(0.5 * OC3.weight * grounded, 3);
});

it('reaches its end, with a stiffness that is the differenced force, for lines of every kind', () => {
  const random = seededRandom(4);
  for (let i = 0; i < 2000; i++) {
    const length = 5000 ** random();
    const weight = (random() < 0.2 ? -1 : 1) * 1e4 ** random();
    const line = { length, weight, EA: Math.abs(weight) * length * 1e6 ** (0.2 + random()), friction: 0 };
    const [reach, angle] = [length * (0.05 + random()), Math.PI * (random() - 0.5)];
    const [span, rise] = [reach * Math.cos(angle), reach * Math.sin(angle)];
    const clearance = random() < 0.3 ? Infinity : Math.max(0, -rise) + 0.2 * length * (0.01 + random());
    const solved = new Catenary(line).solve(span, rise, clearance);
    const end = solved.at(length, span);
    expect(Math.hypot(end.x - span, end.z - rise)).toBeLessThan(1e-8 * length);

    const step = 1e-7 * length;
    const forcesAt = (by: number[], sign: number): number[] => {
      const [x, a, b] = by.map((share) => sign * share * step);
      const { H, startV, endV } = new Catenary(line).solve(span + x, rise + b - a, clearance + a);
      return [H, -startV, endV];
    };
    const allowed = 1e-3 * Math.max(...solved.stiffness);
    for (let column = 0; column < 3; column++) {
      const by = [0, 1, 2].map((k) => Number(k === column));
      const [ahead, behind] = [forcesAt(by, 1), forcesAt(by, -1)];
      ahead.forEach((force, row) => {
        expect(Math.abs((force - behind[row]) / (2 * step) - solved.stiffness[3 * row + column])).toBeLessThan(allowed);
      });
    }
  }
});
