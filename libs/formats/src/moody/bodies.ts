import { DIRECTIONS, rounded } from '@seawright/contracts';
import { difference, dot, norm } from '@seawright/numerics';
import type { ModelBuilder } from '../model-builder.ts';
import type { Block } from './block.ts';
import type { Vertices } from './vertices.ts';

export interface Setting {
  readonly model: ModelBuilder;
  readonly vertices: Vertices;
  readonly waterLevel: number;
  readonly waterDensity: number;
}

const TRANSLATIONS = DIRECTIONS.slice(0, 3);

export function freeOf(body: Block, directions: readonly string[]): string[] {
  const locked = body.numbers('constraints') ?? [];
  if (locked.some((dof) => !DIRECTIONS[dof - 1]))
    body.log.error(
      body.placeOf('constraints'),
      `${body.label} locks a direction that does not exist.`,
      'Number them from 1 to 6.',
    );
  return directions.filter((_, i) => !locked.includes(i + 1));
}

export function addBody(
  id: string,
  block: Block,
  vertex: string,
  { model, vertices, waterLevel }: Setting,
  rest: object,
): void {
  model.add(
    'bodies',
    id,
    { origin: vertices.placed(vertex, waterLevel), nodes: [vertex, ...vertices.slavesOf(block, vertex)], ...rest },
    block.at,
  );
}

function addPoint(id: string, point: Block, vertex: string, setting: Setting): void {
  const volume = point.number('volume', 'V') ?? 0;
  const area = point.number('area') ?? Math.PI * Math.cbrt((3 * volume) / (4 * Math.PI)) ** 2;
  const CdA = area * (point.number('CDn', 'CD') ?? 0);
  setting.model.add(
    'masses',
    vertex,
    { mass: point.needed('mass'), volume, CdA, Ca: point.number('CM', 'CMn') ?? 0 },
    point.at,
  );
  const free = freeOf(point, TRANSLATIONS);
  if (point.has('slaves') || free.length < TRANSLATIONS.length) addBody(id, point, vertex, setting, { free });
}

function addCylinder(id: string, cylinder: Block, vertex: string, setting: Setting): void {
  const [mass, height, volume] = [
    cylinder.needed('mass'),
    cylinder.needed('height', 'h'),
    cylinder.number('volume', 'V'),
  ];
  const diameter =
    cylinder.number('diameter', 'D') ??
    Math.sqrt((4 * (volume ?? cylinder.missing('diameter or volume'))) / (Math.PI * height));
  const given = cylinder.numbers('I', 'momentOfInertia') ?? [
    (mass * (0.75 * diameter ** 2 + height ** 2)) / 12,
    (mass * diameter ** 2) / 8,
  ];
  addBody(id, cylinder, vertex, setting, {
    mass,
    inertia: given.length === 2 ? [given[0], ...given] : given,
    free: freeOf(cylinder, DIRECTIONS),
  });
  const [[Cd, CdEnd, CdSkin] = [0, 0, 0], [Ca, CaAxial] = [0, 0]] = [
    cylinder.vector(3, 'CD', 'CDn'),
    cylinder.vector(2, 'CM', 'CMn'),
  ];
  const offset = [0, 0, cylinder.number('centreOfBuoyancy', 'cob') ?? 0];
  setting.model.add(
    'cylinders',
    id,
    {
      body: id,
      diameter,
      height,
      offset,
      Cd,
      CdEnd,
      CdSkin,
      Ca,
      CaAxial,
      drag: cylinder.number('decoupledDrag') ? 'decoupled' : undefined,
    },
    cylinder.at,
  );
}

function addTranslator(id: string, block: Block, vertex: string, setting: Setting): void {
  const { model, vertices, waterDensity } = setting;
  addBody(id, block, vertex, setting, { mass: block.needed('mass'), free: freeOf(block, TRANSLATIONS) });
  const sealDensity = block.number('rhoSeal') ?? 0;
  const volume = (block.number('V', 'volume') ?? 0) * (block.number('sealed') ? sealDensity / waterDensity : 1);
  if (volume > 0) model.add('masses', vertex, { volume, CdA: 0, Ca: 0 }, block.at);
  const direction = block.vector(3, 'direction') ?? [0, 0, 1];
  const middle = block.vector(3, 'midPoint') ?? vertices.positionOf(vertex);
  const [beyond, hard] = [block.number('strokeLength'), block.number('endStopFullCompressionStiffness')];
  const stops =
    beyond === undefined
      ? []
      : [{ beyond, stiffness: block.number('endStopStiffness') ?? 0, damping: block.number('endStopDamping') }];
  if (beyond !== undefined && hard !== undefined)
    stops.push({ beyond: beyond + block.needed('endStopLength'), stiffness: hard, damping: undefined });
  const translator = {
    body: id,
    direction,
    damping: block.number('damping'),
    friction: block.number('friction'),
    frictionSpeed: block.number('vFriction'),
    middle: dot(difference(middle, vertices.positionOf(vertex)), direction) / norm(direction),
    stops,
  };
  model.add('translators', id, translator, block.at);
}

const RIGID_BODIES: Readonly<Record<string, typeof addPoint>> = {
  point: addPoint,
  cylinder: addCylinder,
  translator: addTranslator,
};

export function addRigidBodies(root: Block, setting: Setting): void {
  for (const [id, body] of root.numbered('rigidBody', 'rb')) {
    const kind = body.word('type')?.replace(/^rigid/, '') ?? '';
    const vertex = setting.vertices.use(body, 'vertex', 'vertexNumber');
    if (Object.hasOwn(RIGID_BODIES, kind)) RIGID_BODIES[kind](id, body, vertex, setting);
    else body.log.error(body.placeOf('type'), `${body.label} has no known type.`, 'Use point, cylinder or translator.');
  }
}

/** A harmonic boundary as the option of a dynamic stage, which a model cannot hold. */
function harmonicText(bc: Block, vertex: string, names: readonly string[], end: number | undefined): string {
  const [amplitudes, frequencies, phases] = ['amplitude', 'frequency', 'phase'].map(
    (name) => bc.vector(3, name) ?? [0, 0, 0],
  );
  const ramp = bc.number('rampTime') ? `, ramp: ${bc.number('rampTime')}` : '';
  const [from, fade] = [bc.number('startTime') ?? 0, bc.number('dampTime')];
  const window = Object.entries({ from, until: bc.number('endTime') ?? (fade && end), fade });
  const swings = names.flatMap((name, k) =>
    amplitudes[k] * frequencies[k] === 0
      ? []
      : `${name}: { amplitude: ${amplitudes[k]}, period: ${rounded(1 / frequencies[k], 12)}, phase: ${rounded(phases[k] + 360 * frequencies[k] * from, 12)}${ramp} }`,
  );
  const times = window.flatMap(([name, time]) => (time ? `${name}: ${time}` : []));
  return `[{ ${[`nodes: [${vertex}]`, ...swings, ...times].join(', ')} }]`;
}

/** `end` is that of the deck's simulation. */
export function addBoundaries(root: Block, setting: Setting, end: number | undefined): void {
  const { model, vertices } = setting;
  const coupled: string[] = [];
  for (const [id, bc] of root.numbered('bc')) {
    const vertex = vertices.use(bc, 'vertex', 'vertexNumber');
    const [mode = 'fixed', rotation = 'pinned'] = [bc.word('mode'), bc.word('rotationMode')];
    const takesForce = mode === 'force' || mode === 'sineforce' || bc.word('type') === 'neumann';
    const value = bc.vector(3, 'value', 'centerValue', 'startValue');
    if (value && !takesForce) vertices.moveTo(vertex, value, bc.placeOf('value', 'centerValue', 'startValue'));
    if (rotation === 'clamped') vertices.clamps.set(vertex, bc.vector(3, 'rotValue') ?? [0, 0, 1]);
    else if (rotation !== 'pinned')
      bc.log.error(
        bc.placeOf('rotationMode'),
        `The rotationMode "${rotation}" is not carried over.`,
        'Use pinned or clamped.',
      );
    if (mode.startsWith('sine')) {
      const option = takesForce
        ? `forces: ${harmonicText(bc, vertex, ['fx', 'fy', 'fz'], end)}`
        : `motions: ${harmonicText(bc, vertex, TRANSLATIONS, end)}`;
      bc.log.warn(
        bc.at,
        `The oscillation of ${bc.label} belongs to a stage, not to the model.`,
        `Give the dynamic stage ${option}`,
      );
    }

    if (takesForce) {
      if (value?.some((force) => force !== 0))
        model.add('loadCases', `bc${id}`, [{ node: vertex, force: value }], bc.at);
      if (rotation === 'clamped') model.add('supports', vertex, { rx: 'fixed', ry: 'fixed', rz: 'fixed' }, bc.at);
    } else if (mode === 'externalrigidbody') {
      addBody(`bc${id}`, bc, vertex, setting, { free: [] });
    } else if (['fixed', 'sine', 'externalpoint'].includes(mode)) {
      model.add('supports', vertex, rotation === 'clamped' ? 'fixed' : 'pinned', bc.at);
      if (mode !== 'fixed') coupled.push(vertex);
    } else {
      bc.log.error(
        bc.placeOf('mode'),
        `The mode "${mode}" is unknown.`,
        'Use fixed, force, sine, sineForce, externalPoint or externalRigidBody.',
      );
    }
  }
  if (coupled.length > 0) model.add('groups', 'coupled', coupled, root.at);
}
