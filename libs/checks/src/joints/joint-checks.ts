import { SECTION_FORCES, VALUES_PER_PIECE, type Material, type Mesh, type Response } from '@seawright/contracts';
import { cross, dot } from '@seawright/numerics';
import { isWorse, sampleOf, type Origin, type Tally } from '../tally.ts';
import type { JointRules, PlaneForces } from './joint-code.ts';
import { loadPath, type Plane } from './load-path.ts';
import { SimpleJoint, type JointLoad } from './simple-joint.ts';

interface TubeEnd {
  readonly member: number;
  readonly end: 'start' | 'end';
  readonly D: number;
  readonly t: number;
}

/** A joint as the geometry finds it. `side` points across the chord towards the brace. */
export interface Joint {
  readonly node: number;
  readonly chords: readonly TubeEnd[];
  readonly D: number;
  readonly T: number;
  readonly braces: readonly (TubeEnd & Plane & Record<'side' | 'normal', readonly number[]> & { angle: number })[];
}

interface CheckedCase {
  readonly mesh: Mesh;
  readonly response: Response;
  readonly origin: Origin;
}

const [MY, MZ] = [SECTION_FORCES.indexOf('My'), SECTION_FORCES.indexOf('Mz')];

/** Reads a member end's forces in any sample, with the moments about a normal to it and about x × that normal. */
function forcesAt({ mesh, response }: CheckedCase, { member, end }: TubeEnd, normal: readonly number[]) {
  const { pieces, sectionForces } = response;
  const { axes } = mesh.members[member];
  const [y, z] = [dot(normal, axes.slice(3)), dot(normal, axes.slice(6))];
  const [cos, sin] = [y / Math.hypot(y, z), z / Math.hypot(y, z)];
  const first =
    VALUES_PER_PIECE * pieces.first[end === 'start' ? member : member + 1] -
    (end === 'start' ? 0 : SECTION_FORCES.length);
  return (sample: number): PlaneForces => {
    const at = first + sample * VALUES_PER_PIECE * pieces.from.length;
    const [My, Mz] = [sectionForces[at + MY], sectionForces[at + MZ]];
    return { axial: sectionForces[at], inPlane: cos * My + sin * Mz, outOfPlane: cos * Mz - sin * My };
  };
}

const mean = (a: PlaneForces, b: PlaneForces): PlaneForces => ({
  axial: (a.axial + b.axial) / 2,
  inPlane: (a.inPlane + b.inPlane) / 2,
  outOfPlane: (a.outOfPlane + b.outOfPlane) / 2,
});

/** The mean of the chord's forces on the two sides of the joint, in the plane of one brace. */
function chordForces(checked: CheckedCase, { chords }: Joint, side: readonly number[]) {
  const [before, after = before] = chords.map((chord) =>
    forcesAt(checked, chord, cross(checked.mesh.members[chord.member].axes, side)),
  );
  return (sample: number): PlaneForces => mean(before(sample), after(sample));
}

/** Checks every brace of a joint in every sample of a case. */
export function checkJoint(rules: JointRules, checked: CheckedCase, joint: Joint, tally: Tally): void {
  const { mesh, response, origin } = checked;
  const id = mesh.nodeIds[joint.node];
  const materialOf = ({ member, end }: TubeEnd): Material =>
    mesh.sections[mesh.members[member].sections[end === 'start' ? 0 : 1]].material;
  const rigid = [...joint.chords, ...joint.braces]
    .map(({ member }) => mesh.members[member])
    .find((member) => member.rigid);
  if (rigid) return tally.refuse(id, `member "${rigid.id}" is rigid, and so has no section forces`);
  const weak = [...joint.chords, ...joint.braces].find((end) => materialOf(end).fy === undefined);
  if (weak) return tally.refuse(id, `the material of member "${mesh.members[weak.member].id}" has no yield stress fy`);
  const fy = Math.min(
    ...joint.chords.map(materialOf).map(({ fy = 0, fu = Infinity }) => Math.min(fy, rules.yieldCap * fu)),
  );

  const ofBraces = joint.braces.map((brace) => forcesAt(checked, brace, brace.normal));
  const pulls = Array.from({ length: response.axis?.values.length ?? 1 }, (_, sample) =>
    joint.braces.map(({ angle }, i) => ofBraces[i](sample).axial * Math.sin(angle)),
  );
  joint.braces.forEach((brace, index) => {
    const [{ D: d, t, angle }, part] = [brace, mesh.members[brace.member].id];
    const simple = new SimpleJoint(rules, {
      D: joint.D,
      T: joint.T,
      fy,
      d,
      t,
      angle,
      braceFy: materialOf(brace).fy ?? 0,
    });
    const ofChord = chordForces(checked, joint, brace.side);
    const loadIn = (sample: number): JointLoad => ({
      brace: ofBraces[index](sample),
      chord: ofChord(sample),
      path: loadPath(index, brace, pulls[sample]),
    });
    let [worst, worstSample] = [simple.assess(loadIn(0)), 0];
    for (let sample = 1; sample < pulls.length; sample++) {
      const assessed = simple.assess(loadIn(sample));
      if (isWorse(assessed, worst)) [worst, worstSample] = [assessed, sample];
    }
    tally.warn(id, simple.validity());
    tally.offer(id, {
      ...simple.explain(loadIn(worstSample)),
      ...origin,
      sample: sampleOf(response, worstSample),
      part,
    });
  });
}
