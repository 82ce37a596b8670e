import {
  channel,
  group,
  rounded,
  type HydrostaticsOptions,
  type ResultGroup,
  type RightingCurve,
} from '@seawright/contracts';
import { heightAbout, type Afloat, type HullVolume } from '@seawright/hydro/hull/stability';
import { degrees, dot, radians } from '@seawright/numerics';
import { rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import type { Weight } from './floating.ts';

export function rightingCurve(
  volume: HullVolume,
  from: Afloat,
  { centre }: Weight,
  axis: number,
  { to, step, trim }: HydrostaticsOptions['heel'],
): { curve: RightingCurve; notes: string[] } {
  const [about, across] = [axis, axis + 90].map((angle) => [Math.cos(radians(angle)), Math.sin(radians(angle))]);
  const points: number[][] = [];
  let tips: string | undefined;
  let [tilt, stop]: [number, string | undefined] = [0, undefined];
  for (let i = 0; i * step <= to * (1 + 1e-9) && !stop; i++) {
    const turn = from.turn.slice();
    turnBy(turn, 0, radians(i * step) * about[0], radians(i * step) * about[1], 0);
    const heeled = rotationMatrix(turn, 0, new Float64Array(9));
    turnBy(turn, 0, tilt * across[0], tilt * across[1], 0);
    const afloat =
      trim === 'free'
        ? volume.settled(turn, from.displaced.volume, centre, across)
        : volume.sunk(turn, from.displaced.volume, centre);
    if (!afloat || volume.floods(afloat)) {
      stop = `The righting curve about ${axis} degrees ends at a heel of ${rounded(i * step)}, where ${afloat ? 'the water comes over the edge of the mesh' : 'no trim balances the hull'}.`;
      continue;
    }
    if (trim === 'free' && heightAbout(afloat, across) < 0)
      tips ??= `From a heel of ${rounded(i * step)} about ${axis} degrees the hull is unstable in trim. It would tip about another axis, so this curve may overstate its stability.`;
    // The trim turns the heeled axis out of the level; its rise in the end is the sine of that.
    const turned = rotationMatrix(afloat.turn, 0, new Float64Array(9));
    const [rise, run] = [6, 0].map((row) =>
      [0, 1, 2].reduce(
        (sum, k) =>
          sum +
          (row === 6 ? turned[6 + k] : about[0] * turned[k] + about[1] * turned[3 + k]) *
            (about[0] * heeled[k] + about[1] * heeled[3 + k]),
        0,
      ),
    );
    tilt = Math.atan2(-rise, run);
    points.push([i * step, dot(afloat.levers, about), degrees(tilt)]);
  }
  const [heel, lever, trims] = [0, 1, 2].map((k) => Float64Array.from(points, (point) => point[k]));
  return {
    curve: { axis, heel, lever, trim: trims, height: heightAbout(from, about) },
    notes: [tips ?? [], stop ?? []].flat(),
  };
}

export function viewCurve({ axis, heel, lever, trim, height }: RightingCurve, weight: number): ResultGroup {
  const axes = [{ name: 'heel', unit: 'deg', values: heel }];
  const peak = lever.indexOf(Math.max(...lever));
  const past = lever.findIndex((value, i) => i > peak && value <= 0);
  const vanishing =
    past < 0 || lever[peak] <= 0
      ? null
      : heel[past] - (lever[past] * (heel[past] - heel[past - 1])) / (lever[past] - lever[past - 1]);
  const area = new Float64Array(heel.length);
  for (let i = 1; i < heel.length; i++)
    area[i] = area[i - 1] + (radians(heel[i] - heel[i - 1]) * (lever[i] + lever[i - 1])) / 2;
  const moment = lever.map((value) => weight * value);
  return group({
    axis,
    GM: height,
    GZ: channel('m', axes, lever),
    moment: channel('N m', axes, moment),
    area: channel('m rad', axes, area),
    trim: channel('deg', axes, trim),
    peakHeel: heel[peak],
    vanishingHeel: vanishing,
  });
}
