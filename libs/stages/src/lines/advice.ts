import { listed, rounded, type Finding, type MeshLine } from '@seawright/contracts';
import { endsOf } from '@seawright/geometry';
import { elasticLawOf, wettedLine } from '@seawright/structure/line/index';
import type { Site } from '../analysis/attachment.ts';
import type { LineLoading } from './line-loading.ts';
import type { LineState } from './line-states.ts';

/** Nylon, the most extensible of ropes, breaks at about this strain. */
const PLAUSIBLE_STRAIN = 0.2;
/** A catenary that gets the buoyancy wrong by this share of its tension is worth a warning. */
const NOTABLE_BUOYANCY = 1e-3;
/** A share of the water depth. */
const SUNK = 0.01;

/** A line that rises above the water by this share of its length is expected to take wind. */
const EXPOSED = 0.1;

export const takesWind = ({ sections }: MeshLine): boolean => sections.some(({ type }) => type.CdWind !== undefined);

function about(lines: readonly MeshLine[], message: string, remedy: string): Finding[] {
  if (lines.length === 0) return [];
  return [
    {
      message: `${message}: ${listed(lines.map(({ id }) => `"${id}"`))}.`,
      remedy,
      path: ['model', 'lines', lines[0].id],
    },
  ];
}

export function lineAssumptions({ structure, model: { environment } }: Site): string[] {
  const { lines } = structure.mesh;
  const friction = environment.seabed?.friction ?? 0;
  return [
    'Lines carry their weight and buoyancy at factor 1, and take no torsion, and no wind without CdWind. Their loads are per unstretched metre.',
    ...(environment.water
      ? [
          friction > 0
            ? `The seabed has a friction of ${friction}; lines were laid slack from their lower ends, then pulled.`
            : 'The seabed has no friction.',
        ]
      : []),
    ...(lines.some(({ element }) => element === 'catenary')
      ? ['Catenary elements have no mass or drag, and lie on a rigid bed.']
      : []),
  ];
}

export function lineWarnings({ structure, model: { environment }, sea, moving, wind }: Site): Finding[] {
  const { lines, positions } = structure.mesh;
  const catenaries = lines.filter(({ element }) => element === 'catenary');
  const lacks = [
    ...((sea?.waves ?? sea?.current) ? ['drag'] : []),
    ...(wind && catenaries.some(takesWind) ? ['wind'] : []),
    ...(moving ? ['inertia'] : []),
    ...(environment.marineGrowth?.length ? ['marine growth'] : []),
  ];
  const seemWet = lines.filter(
    (line) =>
      line.sections.some(({ type }) => type.diameter) && endsOf(line).some((node) => positions[3 * node + 2] < 0),
  );
  const isExposed = (line: MeshLine): boolean => {
    const length = line.sections.reduce((sum, section) => sum + section.length, 0);
    return !sea || endsOf(line).some((node) => positions[3 * node + 2] > EXPOSED * length);
  };
  return [
    ...about(
      wind ? lines.filter((line) => isExposed(line) && !takesWind(line)) : [],
      'These lines stand in the wind, but take none',
      'Give their type a diameter and CdWind if that matters.',
    ),
    ...about(
      lacks.length > 0 ? catenaries : [],
      `These lines are catenary elements, which take no ${lacks.join(' and no ')}`,
      'Use straight or curved elements if that matters.',
    ),
    ...about(
      environment.water ? [] : seemWet,
      'The model has no water depth, so there is no buoyancy and no seabed for these lines below z = 0',
      'Add environment.water.depth, or remove their diameter if they are dry.',
    ),
  ];
}

/** Watches the states of lines for what the user should know. */
export class StateAdvice {
  private readonly lines: readonly MeshLine[];
  /** By line: the highest tension in each section, the share that buoyancy is wrong by, and the depth under the bed. */
  private readonly peaks: Float64Array[];
  private readonly misfloated: Float64Array;
  private readonly sunk: Float64Array;

  constructor(private readonly loading: LineLoading) {
    this.lines = loading.site.structure.mesh.lines;
    this.peaks = this.lines.map(({ sections }) => new Float64Array(sections.length));
    [this.misfloated, this.sunk] = [0, 1].map(() => new Float64Array(this.lines.length));
  }

  look(index: number, { tension, position }: LineState): void {
    const { bed, site } = this.loading;
    const { sections, element } = this.lines[index];
    const { positions } = site.structure.mesh;
    const isDry = endsOf(this.lines[index]).every((node) => positions[3 * node + 2] > 0);
    const peaks = this.peaks[index];
    let [point, misplaced] = [0, 0];
    sections.forEach(({ nodes, segments, length, type }, s) => {
      const intervals = element === 'catenary' ? segments : nodes.length - 1;
      const displaced = element === 'catenary' ? (wettedLine(type).displacedArea * length) / intervals : 0;
      for (let i = point; i <= point + intervals; i++) {
        peaks[s] = Math.max(peaks[s], tension[i]);
        const z = position[3 * i + 2];
        if (bed)
          this.sunk[index] = Math.max(this.sunk[index], bed.penetration(position[3 * i], position[3 * i + 1], z));
        if (i > point && z + position[3 * i - 1] > 0 !== isDry) misplaced += displaced;
      }
      point += intervals;
    });
    const buoyancy = site.sea ? misplaced * site.sea.gravity * site.sea.water.density : 0;
    if (buoyancy > 0) this.misfloated[index] = Math.max(this.misfloated[index], buoyancy / Math.max(...peaks));
  }

  warnings(): Finding[] {
    const { lines, peaks } = this;
    const beyond = (limitOf: (type: MeshLine['sections'][number]['type']) => number): MeshLine[] =>
      lines.filter(({ sections }, l) => sections.some(({ type }, s) => peaks[l][s] > limitOf(type)));
    return [
      ...about(
        beyond((type) => elasticLawOf(type).tension(PLAUSIBLE_STRAIN)),
        `These lines are strained by more than ${rounded(100 * PLAUSIBLE_STRAIN)}%, which no rope survives`,
        'Check their length, their EA and the places of their ends.',
      ),
      ...about(
        beyond(({ MBL = Infinity }) => MBL),
        'The tension is above the breaking load in these lines',
        'They are taken to hold; remove one to see what follows.',
      ),
      ...about(
        lines.filter((_, l) => this.misfloated[l] > NOTABLE_BUOYANCY),
        'These catenary elements cross the surface, but have one weight all along',
        'Use straight elements, which are buoyed only under water.',
      ),
      ...about(
        lines.filter((_, l) => this.sunk[l] > SUNK * (this.loading.bed?.depth ?? Infinity)),
        'These lines sink deep into the seabed',
        "Check their diameter, on which the bed acts, and the bed's stiffness.",
      ),
    ];
  }
}
