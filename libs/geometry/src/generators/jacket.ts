import { InputError, type JacketGenerator } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';

const CORNER_HEIGHT = 1 / Math.sqrt(3);

/** The legs of a jacket of unit width, anticlockwise. */
const CORNERS: Readonly<Record<number, Record<string, readonly [number, number]>>> = {
  3: { A: [CORNER_HEIGHT, 0], B: [-CORNER_HEIGHT / 2, 0.5], C: [-CORNER_HEIGHT / 2, -0.5] },
  4: { A: [0.5, 0.5], B: [-0.5, 0.5], C: [-0.5, -0.5], D: [0.5, -0.5] },
};

const PER_BAY = ['bracing', 'legSection', 'braceSection'] as const;

/** Node `A0` is the foot of leg A, `AB1` the crossing or the apex of bay 1 on face AB. */
class JacketBuilder {
  readonly nodes: Record<string, number[]> = {};
  readonly members: Record<string, object> = {};
  readonly legs: string[];
  private readonly widths: number[];

  constructor(private readonly options: JacketGenerator) {
    const { legs, bottom, bays, topWidth, batter = Infinity } = options;
    const levels = [bottom];
    for (const height of bays) levels.push(levels[levels.length - 1] + height);
    this.widths = levels.map((z) => topWidth + (2 * (levels[bays.length] - z)) / batter);
    this.legs = Object.keys(CORNERS[legs]);
    levels.forEach((z, level) => {
      for (const [leg, corner] of Object.entries(CORNERS[legs]))
        this.nodes[leg + level] = [...corner.map((x) => x * this.widths[level]), z];
    });
    for (let bay = 1; bay <= bays.length; bay++) {
      this.legs.forEach((leg, i) => {
        this.join(`leg-${leg}${bay}`, leg + (bay - 1), leg + bay, this.ofBay('legSection', bay));
        this.brace(leg, this.legs[(i + 1) % legs], bay);
      });
    }
  }

  private ofBay(key: (typeof PER_BAY)[number], bay: number): string {
    const value = this.options[key];
    return typeof value === 'string' ? value : value[bay - 1];
  }

  private join(id: string, start: string, end: string, section: string): void {
    this.members[id] = { nodes: [start, end], section, segments: this.options.segments };
  }

  private between(id: string, start: string, end: string, fraction: number): void {
    this.nodes[id] = this.nodes[start].map((from, axis) => lerp(from, this.nodes[end][axis], fraction));
  }

  private brace(left: string, right: string, bay: number): void {
    const { horizontals, horizontalSection } = this.options;
    const [pattern, section] = [this.ofBay('bracing', bay), this.ofBay('braceSection', bay)];
    const [face, below] = [left + right + bay, bay - 1];
    const horizontal = (id: string, start: string, end: string): void =>
      this.join(`horizontal-${id}`, start, end, horizontalSection ?? section);
    if (bay === 1 && horizontals) horizontal(left + right + below, left + below, right + below);
    if (pattern !== 'K' && horizontals) horizontal(face, left + bay, right + bay);

    if (pattern === 'diagonal') {
      // The diagonals zigzag up each face.
      const [low, high] = bay % 2 === 1 ? [left, right] : [right, left];
      return this.join(`brace-${face}`, low + below, high + bay, section);
    }
    if (pattern === 'K') this.between(face, left + bay, right + bay, 1 / 2);
    else this.between(face, left + below, right + bay, this.widths[below] / (this.widths[below] + this.widths[bay]));
    for (const leg of [left, right]) {
      this.join(`brace-${face}-${leg}${below}`, leg + below, face, section);
      if (pattern === 'K') horizontal(`${face}-${leg}`, leg + bay, face);
      else this.join(`brace-${face}-${leg}${bay}`, face, leg + bay, section);
    }
  }
}

export function generateJacket(options: JacketGenerator): object {
  const { bays, feet } = options;
  const faults = PER_BAY.filter((key) => typeof options[key] !== 'string' && options[key].length !== bays.length).map(
    (key) => ({
      message: `"${key}" has ${options[key].length} entries for ${bays.length} bays.`,
      remedy: 'Give one for each bay, or a single value for all.',
      path: ['options', key],
    }),
  );
  if (faults.length > 0) throw new InputError(faults);
  const { nodes, members, legs } = new JacketBuilder(options);
  const base = legs.map((leg) => `${leg}0`);
  const supports = feet === 'free' ? undefined : Object.fromEntries(base.map((node) => [node, feet]));
  return { nodes, members, supports, groups: { base, top: legs.map((leg) => leg + bays.length) } };
}
