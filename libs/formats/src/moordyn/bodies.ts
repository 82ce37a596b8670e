import type { Place } from '@seawright/contracts';
import { difference, norm, radians } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import type { DeckLog, Word } from '../deck-text.ts';
import type { ModelBuilder } from '../model-builder.ts';
import { partsOf, type MoorDynDeck } from './deck.ts';

/** MoorDyn's rods are rigid. Where one must be a member of its own, this modulus stands for that. */
const ROD_MODULUS = 2e11;
const ROTATIONS = ['rx', 'ry', 'rz'];
export const COUPLED = /^(coupled|vessel|cpld|ves|fairlead)/i;
export const FIXED = /^(fix|anchor)/i;
export const FREE = /^(free|connect|con|point)/i;

interface DeckBody {
  readonly at: Place;
  readonly origin: number[];
  readonly turn: Float64Array;
  readonly coupled: boolean;
  readonly nodes: string[];
  readonly members: string[];
  readonly rest: object;
}

/** The bodies and rods of a deck. Points join them before they go into the model. */
export class DeckBodies {
  readonly coupled: string[] = [];
  /** From end A to end B of each rod. */
  readonly rodAxes = new Map<string, readonly number[]>();
  private readonly bodies = new Map<string, DeckBody>();

  constructor(
    deck: MoorDynDeck,
    private readonly model: ModelBuilder,
    private readonly log: DeckLog,
  ) {
    for (const row of deck.rows('bodies', 14)) this.addBody(row);
    for (const row of deck.rows('rodTypes', 7)) this.addRodType(row);
    for (const row of deck.rows('rods', 10)) this.addRod(row);
  }

  /** Puts a node on the body that `attachment` names, and returns its position, which was in the body's axes. */
  carry(attachment: Word, node: string | undefined, local: readonly number[]): number[] {
    const id = /\d+/.exec(attachment.text)?.[0] ?? '';
    const body = this.bodies.get(id);
    if (!body) {
      this.log.error(attachment.at, `There is no body ${id}.`, 'Add it to the table of bodies.');
      return [...local];
    }
    if (node) body.nodes.push(node);
    if (node && body.coupled) this.coupled.push(node);
    const arm = new Float64Array(3);
    rotate(body.turn, local, 0, arm, 0);
    return body.origin.map((x, k) => x + arm[k]);
  }

  finish(): void {
    for (const [id, { at, origin, nodes, members, rest }] of this.bodies) {
      this.model.add('bodies', id, { origin, nodes, members: members.length > 0 ? members : undefined, ...rest }, at);
    }
  }

  private freedomOf(attachment: Word): string[] | undefined {
    if (/pin/i.test(attachment.text)) return ROTATIONS;
    if (COUPLED.test(attachment.text) || FIXED.test(attachment.text)) return [];
    if (!FREE.test(attachment.text))
      this.log.error(attachment.at, `"${attachment.text}" is no attachment.`, 'Use Fixed, Free, Coupled or Pinned.');
    return undefined;
  }

  private addBody(row: readonly Word[]): void {
    const { log, model } = this;
    const [id, at] = [log.id(row[0], 'The body ID').value, row[0].at];
    const [x, y, z, roll, pitch, yaw, mass] = row.slice(2, 9).map((word) => log.number(word, 'A value of the body'));
    const [centre, inertia, [volume], CdA, Ca] = row
      .slice(9, 14)
      .map((word) => partsOf(word, 'A value of the body', log));
    // MoorDyn turns about x, then the new y, then the new z.
    const vector = Float64Array.of(0, 0, radians(yaw));
    turnBy(vector, 0, 0, radians(pitch), 0);
    turnBy(vector, 0, radians(roll), 0, 0);
    const turn = rotationMatrix(vector, 0, new Float64Array(9));
    const tensor = [
      [0, 0],
      [1, 1],
      [2, 2],
      [0, 1],
      [0, 2],
      [1, 2],
    ].map(([i, j]) =>
      [0, 1, 2].reduce((sum, k) => sum + turn[3 * i + k] * (inertia.at(k) ?? inertia[0]) * turn[3 * j + k], 0),
    );
    const rest = { mass, inertia: tensor, free: this.freedomOf(row[1]), centreOfMass: [x, y, z] };
    this.bodies.set(id, {
      at,
      origin: [x, y, z],
      turn,
      coupled: COUPLED.test(row[1].text),
      nodes: [],
      members: [],
      rest,
    });
    const self = { text: id, at };
    rest.centreOfMass = this.carry(self, undefined, centre.length === 3 ? centre : [0, 0, centre[0]]);
    if (volume === 0 && CdA.every((area) => area === 0)) return;
    model.add('nodes', `body${id}`, this.carry(self, `body${id}`, [0, 0, 0]), at);
    model.add('masses', `body${id}`, { volume, CdA: CdA[0], Ca: Ca[0] }, at);
    log.warn(
      at,
      `The volume of body ${id} is imported as a sphere at its origin, with the first of its CdA and Ca and no drag in rotation.`,
    );
  }

  private addRodType(row: readonly Word[]): void {
    const { log, model } = this;
    const [{ text: id, at }] = row;
    const [diameter, mass, Cd, Ca, CdEnd, CaEnd] = row
      .slice(1, 7)
      .map((word) => log.number(word, 'A value of the rod type'));
    if (diameter === 0) return;
    const [A, I] = [(Math.PI * diameter ** 2) / 4, (Math.PI * diameter ** 4) / 64];
    model.add('materials', id, { E: ROD_MODULUS, density: mass / A }, at);
    model.add('sections', id, { type: 'general', material: id, A, Iy: I, Iz: I, J: 2 * I, diameter, Cd, Ca }, at);
    if (CdEnd !== 0 || CaEnd !== 0)
      log.warn(at, `The drag and added mass on the ends of rod type "${id}" are not carried over.`);
  }

  private addRod(row: readonly Word[]): void {
    const { log, model } = this;
    const [id, at, attachment] = [`R${log.id(row[0], 'The rod ID').value}`, row[0].at, row[2]];
    const values = row.slice(3, 10).map((word) => log.number(word, 'A value of the rod'));
    const [onBody, pinned] = [/^body/i.test(attachment.text), /pin/i.test(attachment.text)];
    const nodes = [`${id}A`, `${id}B`];
    const [a, b] = [values.slice(0, 3), values.slice(3, 6)].map((end, i) =>
      onBody ? this.carry(attachment, pinned && i === 1 ? undefined : nodes[i], end) : end,
    );
    // A rod without segments is a point that only gives lines a direction.
    const members = values[6] > 0 && norm(difference(b, a)) > 0 && model.has('sections', row[1].text) ? [id] : [];
    this.rodAxes.set(id, difference(b, a));
    model.add('nodes', nodes[0], a, at);
    model.add('nodes', nodes[1], values[6] > 0 ? b : a, at);
    const swings = onBody && pinned;
    const member = { nodes, section: row[1].text, ...(swings ? { theory: 'truss' } : { segments: values[6] }) };
    if (members.length > 0) model.add('members', id, member, at);
    else if (swings || values[6] > 0)
      log.error(row[1].at, `Rod ${row[0].text} has no length, or no type with a diameter.`, 'Give it both.');

    if (onBody && !pinned) this.bodies.get(/\d+/.exec(attachment.text)?.[0] ?? '')?.members.push(...members);
    if (onBody) return;
    const coupled = COUPLED.test(attachment.text);
    const turn = rotationMatrix([0, 0, 0], 0, new Float64Array(9));
    this.bodies.set(id, { at, origin: a, turn, coupled, nodes, members, rest: { free: this.freedomOf(attachment) } });
    if (coupled) this.coupled.push(...(pinned ? nodes.slice(0, 1) : nodes));
  }
}
