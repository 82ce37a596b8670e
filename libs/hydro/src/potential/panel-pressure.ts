import {
  couplingsOf,
  dofsOfNode,
  NoSolutionError,
  rounded,
  type Contribution,
  type Forces,
  type History,
  type Path,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import type { Shell, UnitWave } from '@seawright/contracts/hulls';
import { radians } from '@seawright/numerics';
import type { BodyPose } from '../hull/body-force.ts';
import { Displaced } from '../hull/displaced.ts';
import { areaAlong, CORNER, HEAD, HEIGHT, meanProduct, WetFaces } from '../hull/wet-faces.ts';
import { depthRatio } from '../waves/dispersion.ts';
import type { HeadField } from './linear-sea.ts';

const UPRIGHT = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** The force and moment of a pressure that is linear over each wet triangle, which is exact in still water. */
function integrateHead(faces: WetFaces, weight: number, load: Float64Array): Float64Array {
  load.fill(0);
  faces.visit((corners, a, b, c) => {
    const head = (corners[a + HEAD] + corners[b + HEAD] + corners[c + HEAD]) / 3;
    for (let k = 0; k < 3; k++) {
      const push = -weight * areaAlong(corners, a, b, c, k);
      load[k] += push * head;
      load[3 + ((k + 1) % 3)] += push * meanProduct(corners, a, b, c, (k + 2) % 3, HEAD);
      load[3 + ((k + 2) % 3)] -= push * meanProduct(corners, a, b, c, (k + 1) % 3, HEAD);
    }
  });
  return load;
}

/** Adds `sign` times the complex Froude-Krylov load of a wave on a shell at rest, whose origin lies at a level. */
export function froudeKrylov(
  shell: Shell,
  level: number,
  weight: number,
  depth: number,
): (wave: UnitWave, heading: number, sign: number, out: Float64Array) => void {
  const [faces, load] = [new WetFaces(shell).place(UPRIGHT, -level), new Float64Array(6)];
  const { corners } = faces;
  return ({ k }, heading, sign, out) => {
    const [kx, ky] = [k * Math.cos(radians(heading)), k * Math.sin(radians(heading))];
    for (const part of [0, 1]) {
      for (let at = 0; at < CORNER * faces.count; at += CORNER) {
        const decay =
          depthRatio(k, Math.max(-depth, Math.min(0, corners[at + HEIGHT])), depth, 1) * Math.tanh(k * depth);
        corners[at + HEAD] = decay * Math.cos(kx * corners[at] + ky * corners[at + 1] + (part * Math.PI) / 2);
      }
      integrateHead(faces, sign * weight, load).forEach((value, i) => (out[2 * i + part] += value));
    }
  };
}

export interface PanelSetting {
  /** ρg, times the factor on buoyancy. */
  readonly weight: number;
  /** The same with the factor on the flow, for what the waves add. */
  readonly waveWeight: number;
  readonly depth: number;
  readonly head?: HeadField;
  /** The vertices along the edge of a mesh that has no deck. */
  readonly rim: readonly number[];
  readonly path: Path;
}

/** The pressure of still water and of the incident waves on the panels that are wet now (Wheeler's stretching). */
export class PanelPressure implements Contribution {
  readonly tangent: Tangent;
  readonly history: History;
  private readonly faces: WetFaces;
  private readonly load = new Float64Array(6);

  /** The shell lies about the body's origin. */
  constructor(
    private readonly pose: BodyPose,
    shell: Shell,
    private readonly setting: PanelSetting,
  ) {
    this.faces = new WetFaces(shell);
    const displaced = new Displaced();
    this.tangent = {
      couplings: couplingsOf([dofsOfNode(pose.node)]),
      symmetric: true,
      add: (state, { stiffness }, sink) => {
        if (stiffness !== 0 && pose.turning)
          sink(
            0,
            displaced.of(this.wetted(state, setting.head)).stiffness(stiffness * setting.weight, new Float64Array(36)),
          );
      },
    };
    const nothing = (): void => undefined;
    this.history = {
      commit: () => this.refuseFlooding(),
      revert: nothing,
      restore: nothing,
      save: () => new Float64Array(0),
    };
  }

  addForces(state: TrialState, forces: Forces): void {
    const { weight, waveWeight, head } = this.setting;
    const add = (faces: WetFaces, share: number): void => {
      integrateHead(faces, share, this.load).forEach((value, k) => (forces.applied[6 * this.pose.node + k] += value));
      forces.internal = Math.max(forces.internal, Math.abs(this.load[2]));
    };
    if (head && waveWeight !== weight) add(this.wetted(state), weight - waveWeight);
    add(this.wetted(state, head), head ? waveWeight : weight);
  }

  private wetted(state: TrialState, head?: HeadField): WetFaces {
    const { faces, pose } = this;
    const { depth } = this.setting;
    const { corners } = faces.place(pose.follow(state).axes, -pose.coordinate(2));
    for (let at = 0; at < CORNER * faces.count; at += CORNER) {
      const z = corners[at + HEIGHT];
      corners[at + HEAD] = -z;
      if (!head) continue;
      const x = pose.coordinate(0) + corners[at];
      const y = pose.coordinate(1) + corners[at + 1];
      const surface = head(x, y, 0, state.time);
      corners[at + HEIGHT] -= surface;
      corners[at + HEAD] +=
        z >= surface ? surface : head(x, y, Math.max(-depth, ((z - surface) * depth) / (depth + surface)), state.time);
    }
    return faces;
  }

  private refuseFlooding(): void {
    const { rim, path } = this.setting;
    if (!rim.some((vertex) => this.faces.corners[CORNER * vertex + HEIGHT] < 0)) return;
    const message = `The mesh is open at its top, and the water comes over that edge${this.pose.time > 0 ? ` at ${rounded(this.pose.time)} s` : ''}.`;
    throw new NoSolutionError({ message, remedy: 'Close it with a deck, or carry it higher.', path });
  }
}
