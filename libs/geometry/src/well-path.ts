import type { SurveyStation } from '@seawright/contracts';
import { cross, difference, dot, intervalOf, norm, radians } from '@seawright/numerics';

type Vector = readonly number[];

export interface PathPoint {
  readonly position: Vector;
  /** The unit vector down the hole, and its change per metre. */
  readonly tangent: Vector;
  readonly curvature: Vector;
}

/** A turn below this, in radians, is none. */
const STRAIGHT = 1e-10;
const PROJECTIONS = 8;
/** In m. */
const NEAR_ENOUGH = 1e-7;

export function surveyDirection({ inclination, azimuth }: SurveyStation): Vector {
  const [i, az] = [radians(inclination), radians(azimuth)];
  return [Math.sin(i) * Math.sin(az), Math.sin(i) * Math.cos(az), -Math.cos(i)];
}

function alongArc({ position, tangent, curvature }: PathPoint, distance: number): PathPoint {
  const rate = norm(curvature);
  const turn = rate * distance;
  const [ahead, aside] =
    Math.abs(turn) < STRAIGHT ? [distance, 0] : [Math.sin(turn) / rate, (2 * Math.sin(turn / 2) ** 2) / rate ** 2];
  return {
    position: position.map((value, k) => value + ahead * tangent[k] + aside * curvature[k]),
    tangent: tangent.map((value, k) => Math.cos(turn) * value + ahead * curvature[k]),
    curvature: curvature.map((value, k) => Math.cos(turn) * value - rate ** 2 * ahead * tangent[k]),
  };
}

/** A checked survey, joined by circular arcs: the minimum-curvature method. The arcs at its ends go on beyond it. */
export class WellPath {
  readonly depths: readonly number[];
  private readonly arcs: PathPoint[] = [];

  constructor(survey: readonly SurveyStation[], head: Vector) {
    this.depths = survey.map(({ depth }) => depth);
    let position = head;
    for (let i = 1; i < survey.length; i++) {
      const [tangent, next, length] = [
        surveyDirection(survey[i - 1]),
        surveyDirection(survey[i]),
        survey[i].depth - survey[i - 1].depth,
      ];
      const [sine, cosine] = [norm(cross(tangent, next)), dot(tangent, next)];
      const perSine = sine < STRAIGHT ? 0 : Math.atan2(sine, cosine) / sine / length;
      const arc = { position, tangent, curvature: next.map((value, k) => perSine * (value - cosine * tangent[k])) };
      this.arcs.push(arc);
      position = alongArc(arc, length).position;
    }
  }

  at(depth: number): PathPoint {
    const i = intervalOf(this.depths, depth);
    return alongArc(this.arcs[i], depth - this.depths[i]);
  }

  /** The point of the axis that is nearest to a point in the hole, given roughly its depth. */
  nearest(point: Vector, depth: number): PathPoint {
    let [found, reached] = [this.at(depth), depth];
    for (let i = 0; i < PROJECTIONS; i++) {
      const ahead = dot(difference(point, found.position), found.tangent);
      if (Math.abs(ahead) < NEAR_ENOUGH) break;
      found = this.at((reached += ahead));
    }
    return found;
  }
}
