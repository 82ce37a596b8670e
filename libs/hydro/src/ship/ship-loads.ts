import { rounded, type Finding, type Path, type Ship, type Water, type Wind } from '@seawright/contracts';
import { interpolate, radians, rampAt } from '@seawright/numerics';
import type { BodyLaw } from '../hull/body-force.ts';
import type { Sea } from '../sea.ts';
import { currentLoad, shallowFactor, windLoad, type ShipLoad } from './formulas.ts';

type Rows = Extract<Ship['wind'], { type: 'table' }>['rows'];
type CurrentTable = Extract<Ship['current'], { type: 'table' }>;
/** At a speed and an angle from 0 to 360. */
type LoadCurve = (speed: number, angle: number) => ShipLoad;

const [HALF_TURN, FULL_TURN] = [180, 360];
/** Within this many degrees of the axis a mirrored side load fades out, as it would else jump there. */
const NEAR_AXIS = 1;

function mirrored(curve: LoadCurve): LoadCurve {
  return (speed, angle) => {
    const folded = angle > HALF_TURN ? FULL_TURN - angle : angle;
    const [end, side, moment] = curve(speed, folded);
    const sign = (angle > HALF_TURN ? -1 : 1) * Math.min(1, Math.min(folded, HALF_TURN - folded) / NEAR_AXIS);
    return [end, sign * side, sign * moment];
  };
}

const testsOf = (rows: Rows): { speed: number; rows: Rows }[] =>
  [...new Set(rows.map(({ speed }) => speed))].map((speed) => ({
    speed,
    rows: rows.filter((row) => row.speed === speed).sort((a, b) => a.angle - b.angle),
  }));

/** The loads of the test nearest in speed, grown with the square of the speed. */
function tabulated(table: Rows): LoadCurve {
  const tests = testsOf(table).map(({ speed: tested, rows }) => {
    const isHalf = rows[rows.length - 1].angle <= HALF_TURN;
    const closed =
      isHalf || rows[rows.length - 1].angle === FULL_TURN ? rows : [...rows, { ...rows[0], angle: FULL_TURN }];
    const angles = closed.map(({ angle }) => angle);
    const columns = (['end', 'side', 'moment'] as const).map((name) => closed.map((row) => row[name]));
    const curve: LoadCurve = (speed, angle) => {
      const [end, side, moment] = columns.map((column) => (speed / tested) ** 2 * interpolate(angles, column, angle));
      return [end, side, moment];
    };
    return { tested, curve: isHalf ? mirrored(curve) : curve };
  });
  const miss = (speed: number, tested: number): number => Math.abs((speed / tested) ** 2 - 1);
  return (speed, angle) =>
    tests.reduce((a, b) => (miss(speed, b.tested) < miss(speed, a.tested) ? b : a)).curve(speed, angle);
}

export function windCurve({ length }: Ship, wind: NonNullable<Ship['wind']>, density: number): LoadCurve {
  if (wind.type === 'formula') return mirrored((speed, angle) => windLoad({ ...wind, length }, density, speed, angle));
  const [curve, tested] = [tabulated(wind.rows), wind.tested ?? { ...wind, length }];
  const growth = (wind.scale ** 2 * density) / (wind.density ?? density);
  const sideways = (growth * wind.sideArea) / tested.sideArea;
  return (speed, angle) => {
    const [end, side, moment] = curve(speed, angle);
    return [
      (growth * end * wind.endArea) / tested.endArea,
      sideways * side,
      (sideways * wind.scale * moment * length) / tested.length,
    ];
  };
}

/** Depth over draft at the site, and in the test scaled to this ship. */
function depthRatios({ draft, depth: tested, waterlineLength, tested: other }: CurrentTable, depth: number): number[] {
  return [depth / draft, (tested * waterlineLength) / (other?.waterlineLength ?? waterlineLength) / draft];
}

export function currentCurve({ length }: Ship, current: NonNullable<Ship['current']>, water: Water): LoadCurve {
  if (current.type === 'formula')
    return mirrored((speed, angle) => currentLoad({ ...current, length }, water, speed, angle));
  const [curve, { tested = current, shallowWater }] = [tabulated(current.rows), current];
  const [site, test] = depthRatios(current, water.depth).map((ratio) =>
    shallowWater
      ? interpolate(
          shallowWater.map((point) => point.ratio),
          shallowWater.map(({ factor }) => factor),
          ratio,
        )
      : shallowFactor(ratio),
  );
  const longer = current.waterlineLength / tested.waterlineLength;
  const growth = ((site / test) * current.volume) / tested.volume;
  return (speed, angle) => {
    const [end, side, moment] = curve(speed / Math.sqrt(longer), angle);
    // The propellers' drag does not scale with the hull, and lies along the ship as the flow does.
    const propellers = (water.density / 2) * speed ** 2 * Math.cos(radians(angle));
    return [
      growth * (end - (propellers * tested.propellerArea) / longer) + propellers * current.propellerArea,
      growth * side,
      growth * longer * moment,
    ];
  };
}

/** The load of a flow, relative to the moving ship and in its axes as it yaws. */
function inFlow(
  { bow }: Ship,
  curve: LoadCurve,
  factor: number,
  setFlow: (time: number, flow: Float64Array) => void,
): BodyLaw {
  const flow = new Float64Array(3);
  return ({ time, velocity, yaw }, load) => {
    setFlow(time, flow.fill(0));
    const [cos, sin] = [Math.cos(yaw + radians(bow)), Math.sin(yaw + radians(bow))];
    const [x, y] = [flow[0] - velocity[0], flow[1] - velocity[1]];
    const angle = Math.atan2(y * cos - x * sin, -x * cos - y * sin) / radians(1);
    const [end, side, moment] = curve(Math.hypot(x, y), angle < 0 ? angle + FULL_TURN : angle);
    load[0] -= factor * (end * cos + side * sin);
    load[1] += factor * (side * cos - end * sin);
    load[5] += factor * moment;
  };
}

export function shipInWind(
  ship: Ship,
  given: NonNullable<Ship['wind']>,
  { speed, heading, ramp, density }: Wind,
  factor: number,
): BodyLaw {
  return inFlow(ship, windCurve(ship, given, density), factor, (time, flow) => {
    flow[0] = speed * rampAt(time, ramp) * Math.cos(radians(heading));
    flow[1] = speed * rampAt(time, ramp) * Math.sin(radians(heading));
  });
}

/** The current is that at half the draft. */
export function shipInCurrent(ship: Ship, given: NonNullable<Ship['current']>, sea: Sea, factor: number): BodyLaw {
  return inFlow(ship, currentCurve(ship, given, sea.water), factor, (time, flow) =>
    sea.current?.addVelocity(-given.draft / 2, time, flow),
  );
}

function checkRows(table: Rows, path: Path): Finding[] {
  return testsOf(table).flatMap(({ speed, rows }) => {
    const [first, last] = [rows[0].angle, rows[rows.length - 1].angle];
    const refuse = (message: string, remedy: string): Finding[] => [
      { message: `At ${rounded(speed)} m/s the table ${message}.`, remedy, path },
    ];
    if (new Set(rows.map(({ angle }) => angle)).size < rows.length) return refuse('has an angle twice', 'Remove one.');
    const widest = Math.max(...rows.slice(1).map(({ angle }, i) => angle - rows[i].angle));
    const isWhole =
      first === 0 && last <= FULL_TURN && (last === HALF_TURN || (last > HALF_TURN && FULL_TURN - last <= widest));
    return isWhole
      ? []
      : refuse(`runs from ${first} to ${last} degrees`, 'Give it from 0 to 180, or all the way round.');
  });
}

export function checkShip({ wind, current }: Ship, water: Water | undefined, path: Path): Finding[] {
  const findings = wind?.type === 'table' ? checkRows(wind.rows, [...path, 'wind', 'rows']) : [];
  const refuse = (message: string, remedy: string, key: string): void =>
    void findings.push({ message, remedy, path: [...path, 'current', key] });
  if (current && water && water.depth <= current.draft)
    refuse(
      `The ship's draft of ${rounded(current.draft)} m is not less than the depth of ${rounded(water.depth)} m.`,
      'It is aground.',
      'draft',
    );
  if (current?.type !== 'table') return findings;
  const ratios = depthRatios(current, water?.depth ?? Infinity);
  const curve = current.shallowWater?.map(({ ratio }) => ratio);
  if (ratios[1] <= 1) refuse('The depth of the test is not above the draft.', 'Give it at full size.', 'depth');
  if (curve?.some((ratio, i) => i > 0 && ratio <= curve[i - 1]))
    refuse('The ratios do not rise.', 'Put them in order.', 'shallowWater');
  else if (curve && Math.min(...ratios) < curve[0])
    refuse(
      `A depth of ${rounded(Math.min(...ratios))} drafts is shallower than the curve.`,
      'Extend it.',
      'shallowWater',
    );
  return [...findings, ...checkRows(current.rows, [...path, 'current', 'rows'])];
}
