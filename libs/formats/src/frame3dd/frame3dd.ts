import {
  DIRECTIONS,
  InputError,
  type DeckReader,
  type DeckUnits,
  type ImportedModel,
  type Place,
  type SourceFile,
} from '@seawright/contracts';
import { difference, lerp, norm } from '@seawright/numerics';
import { DeckLog, numberIn } from '../deck-text.ts';
import { ModelBuilder } from '../model-builder.ts';
import { Frame3ddDeck, unitsOf, wordsAfterTitle, type Units } from './deck.ts';
import { readLoadCase, type Frame, type Span } from './loads.ts';

const NODE_COLUMNS = 5;
const MOST_IDS = 1e9;

interface Joint {
  readonly position: readonly number[];
  readonly radius: number;
}

interface Element {
  readonly id: string;
  readonly at: Place;
  readonly nodes: readonly string[];
  readonly section: object;
  readonly material: object;
  readonly roll: number;
}

class Frame3ddReader implements Frame {
  readonly model: ModelBuilder;
  private readonly joints = new Map<string, Joint>();
  private readonly spans = new Map<string, Span[]>();
  private readonly elements = new Map<string, Element>();

  constructor(
    private readonly deck: Frame3ddDeck,
    private readonly units: Units,
  ) {
    this.model = new ModelBuilder(deck.log);
  }

  node(): string {
    return String(this.deck.whole('a node number', 1, this.joints.size));
  }

  element(): string {
    return String(this.deck.whole('an element number', 1, this.elements.size));
  }

  spansOf(element: string): readonly Span[] {
    return this.spans.get(element) ?? [];
  }

  /** Returns the settings of the deck that belong to a stage, in words. */
  read(): string[] {
    const { deck, model, units } = this;
    this.readNodes();
    deck.rows('nodes with reactions', (at) => {
      const [node, held] = [this.node(), DIRECTIONS.filter(() => deck.whole('a restraint flag', 0, 1) === 1)];
      model.add(
        'supports',
        node,
        held.length === DIRECTIONS.length ? 'fixed' : Object.fromEntries(held.map((name) => [name, 'fixed'])),
        at,
      );
    });
    const elements = deck.rows('frame elements', (at) => this.readElement(at));
    const [shear, geometric] = ['the shear flag', 'the geometric stiffness flag'].map(
      (meaning) => deck.whole(meaning, 0, 1) === 1,
    );
    for (const element of elements) this.addMember(element, shear);
    const stubbed = elements.find(({ id }) => this.spansOf(id).length > 1);
    if (stubbed) {
      const message =
        'Node radii become rigid stubs. Frame3DD only shortens the elements, which upsets their balance of moments, so its results differ.';
      deck.log.warn(stubbed.at, message, 'Set the radii to 0 to compare the two programs.');
    }
    deck.numbers(3, 'a plot setting');

    let loadCases = 0;
    deck.rows('static load cases', (at) =>
      model.add('loadCases', String(++loadCases), readLoadCase(deck, this, units), at),
    );
    // Each load case has its own gravity.
    model.add('environment', 'gravity', 0, deck.at);
    return [
      ...(geometric ? ['geometric stiffness (give static stages "geometry: second-order")'] : []),
      ...this.readDynamics(),
    ];
  }

  private readNodes(): void {
    const { deck, units } = this;
    deck.rows('nodes', (at) => {
      const id = String(deck.whole('a node number', 1, MOST_IDS));
      const [x, y, z, radius] = deck.numbers(NODE_COLUMNS - 1, 'a coordinate', units.length);
      this.joints.set(id, { position: [x, y, z], radius });
      this.model.add('nodes', id, [x, y, z], at);
    });
  }

  private readElement(at: Place): Element {
    const { deck } = this;
    const { length, force, mass } = this.units;
    const [id, nodes] = [String(deck.whole('an element number', 1, MOST_IDS)), [this.node(), this.node()]];
    const [[A, Ay, Az], [J, Iy, Iz]] = [
      deck.numbers(3, 'an area', length ** 2),
      deck.numbers(3, 'a second moment of area', length ** 4),
    ];
    const [[E, G], roll] = [deck.numbers(2, 'a modulus', force / length ** 2), deck.number('a roll angle')];
    const material = { E, G, density: (deck.number('a density') * mass) / length ** 3 };
    const element = {
      id,
      at,
      nodes,
      roll,
      material,
      section: { type: 'general', A, Iy, Iz, J, Ay: Ay || undefined, Az: Az || undefined, material: id },
    };
    this.elements.set(id, element);
    return element;
  }

  /** A node's radius makes a rigid stub, which keeps its share of the mass and the loads. */
  private addMember({ id, at, nodes, section, material, roll }: Element, shear: boolean): void {
    const { model, deck } = this;
    const [start, end] = nodes.map((node) => this.joints.get(node));
    if (!start || !end)
      return deck.log.error(
        at,
        `Element ${id} ends at a node that the deck does not have.`,
        'Number the nodes from 1 without gaps.',
      );
    const length = norm(difference(end.position, start.position));
    if (start.radius + end.radius > 0 && start.radius + end.radius >= length) {
      return deck.log.error(at, `The radii of its nodes leave nothing of element ${id}.`, 'Make them smaller.');
    }
    if (!model.has('members', id)) {
      model.add('materials', id, material, at);
      model.add('sections', id, section, at);
    }
    const bounds = [0, start.radius, length - end.radius, length];
    const ends = [
      nodes[0],
      start.radius > 0 ? `${id}-start` : nodes[0],
      end.radius > 0 ? `${id}-end` : nodes[1],
      nodes[1],
    ];
    const spans = [`${id}-start`, id, `${id}-end`].flatMap((member, i): Span[] => {
      if (member !== id && ends[i] === ends[i + 1]) return [];
      const inner = bounds[i === 0 ? 1 : 2] / length;
      if (member !== id)
        model.add(
          'nodes',
          member,
          start.position.map((x, axis) => lerp(x, end.position[axis], inner)),
          at,
        );
      const theory = member !== id ? 'rigid' : shear ? 'timoshenko' : 'euler';
      model.add(
        'members',
        member,
        { nodes: ends.slice(i, i + 2), section: id, theory, segments: 1, roll: roll || undefined },
        at,
      );
      return [{ member, from: bounds[i], to: bounds[i + 1] }];
    });
    this.spans.set(id, spans);
  }

  private readDynamics(): string[] {
    const { deck, units } = this;
    const modes = deck.ended ? 0 : deck.whole('the number of modes', 0, MOST_IDS);
    if (modes === 0) return [];
    const [, lumped] = deck.numbers(5, 'a setting of the modal analysis');
    const masses = new Map<string, { mass: number; inertia?: number[]; at: Place }>();
    const add = (node: string, mass: number, at: Place, inertia = masses.get(node)?.inertia): unknown =>
      masses.set(node, { mass: (masses.get(node)?.mass ?? 0) + mass, inertia, at });
    deck.rows('nodes with extra inertia', (at) =>
      add(
        this.node(),
        units.mass * deck.number('a mass'),
        at,
        deck.numbers(3, 'an inertia', units.mass * units.length ** 2),
      ),
    );
    deck.rows('elements with extra mass', (at) => {
      const [element, mass] = [this.element(), units.mass * deck.number('a mass')];
      for (const node of this.elements.get(element)?.nodes ?? []) add(node, mass / 2, at);
    });
    for (const [node, { at, ...mass }] of masses) this.model.add('masses', node, mass, at);
    return [`the modal analysis (${modes} modes${lumped ? ', lumped mass' : ''}), and any condensation`];
  }
}

function read(file: SourceFile, units?: DeckUnits): ImportedModel {
  const log = new DeckLog();
  const reader = new Frame3ddReader(new Frame3ddDeck(file, log), unitsOf(units));
  const settings = reader.read();
  if (log.errors.length > 0) throw new InputError(log.errors);
  const top = { file: file.path, line: 1, column: 1 };
  log.warn(top, `Not carried over from this Frame3DD deck: ${[...settings, 'the plot settings'].join('; ')}.`);
  return { model: reader.model.build(top), warnings: log.warnings };
}

/** The format has no mark of its own: a title, then a count, and that many rows of five numbers that start with an id. */
function recognises(file: SourceFile): boolean {
  if (/\.(3dd|fmm)$/i.test(file.path)) return true;
  const values = /\.(ya?ml|json)$/i.test(file.path) ? [] : wordsAfterTitle(file).map(numberIn);
  const [count = 0] = values;
  const isId = (row: number): boolean => Number.isInteger(values[1 + NODE_COLUMNS * row]);
  return (
    Number.isInteger(count) &&
    count >= 2 &&
    !values.includes(undefined) &&
    values.length > NODE_COLUMNS * count &&
    Array.from({ length: count + 1 }).every((_, row) => isId(row))
  );
}

export const frame3dd: DeckReader = { format: 'frame3dd', needsUnits: true, recognises, read };
