import { DIRECTIONS } from '@seawright/contracts';
import { difference } from '@seawright/numerics';
import type { Block } from './block.ts';
import { addBody, freeOf, type Setting } from './bodies.ts';

const SIZE = DIRECTIONS.length;

function stiffnessOf(body: Block): number | number[] | number[][] | undefined {
  const C = body.numbers('C');
  if (!C || C.length === 3) return C;
  if (C.length === SIZE ** 2) return DIRECTIONS.map((_, row) => C.slice(SIZE * row, SIZE * (row + 1)));
  if (C.length !== 1) body.log.error(body.placeOf('C'), `${body.label}.C has ${C.length} numbers.`, 'Give 1, 3 or 36.');
  return C[0];
}

/** The hull of a body whose centre of gravity is at `origin`, or why it cannot have one. */
function hullOf(body: Block, origin: number[], exists: (path: string) => boolean): object | string {
  const folder = body.words('bemData', 'hydroData')?.at(0)?.text;
  const nonlinear = (body.number('nlfk') ?? 0) !== 0;
  const [radiation, waves] = ['RadiationCoefficients', nonlinear ? 'DiffractionForce' : 'ExcitationForce'].map(
    (name) => `${folder}/results/${name}.tec`,
  );
  if (folder === undefined || !exists(radiation))
    return `its coefficient files${folder ? ` in "${folder}"` : ''} are absent`;
  if (!exists(waves)) return `"${waves}" is absent`;

  const [given, volume] = [stiffnessOf(body), body.number('volume')];
  const stiffness = nonlinear ? undefined : given;
  const [mesh, centre = [0, 0, 0]] = [body.words('meshName')?.at(0)?.text, body.vector(3, 'cogInMesh')];
  if (stiffness !== undefined && !volume) return 'it has a stiffness C but no volume';
  if (stiffness === undefined && (mesh === undefined || !exists(mesh)))
    return `its mesh${mesh ? ` "${mesh}"` : ''} is absent`;
  const [linear, quadratic] = [body.vector(SIZE, 'CDlinear'), body.vector(SIZE, 'CD')];
  if (linear?.some((value) => value !== 0) || quadratic?.some((value) => value !== 0))
    body.log.warn(body.placeOf('CD', 'CDlinear'), `The drag of ${body.label} leaves out the velocity of the waves.`);
  // The memory of radiation chooses its own length and resolution.
  body.has('type');
  body.has('IRF');
  return {
    potential: { type: 'nemoh', radiation, [nonlinear ? 'diffraction' : 'excitation']: waves, nonlinear },
    ...(stiffness === undefined
      ? { panels: { file: mesh, translate: difference(origin, centre) } }
      : { hydrostatics: { volume, stiffness } }),
    damping: (linear ?? quadratic) && { linear, quadratic },
  };
}

/** `exists` looks for a file beside the deck. */
export function addHydroBodies(root: Block, setting: Setting, exists: (path: string) => boolean): void {
  const { model, vertices, waterLevel } = setting;
  for (const [number, body] of root.numbered('hydroBody')) {
    const [id, vertex, I] = [`hydroBody${number}`, vertices.use(body, 'vertex'), body.numbers('I')];
    const inertia = I?.length === 9 ? [I[0], I[4], I[8], I[1], I[2], I[5]] : I;
    const hull = hullOf(body, vertices.placed(vertex, waterLevel), exists);
    const free = typeof hull === 'string' ? [] : freeOf(body, DIRECTIONS);
    addBody(id, body, vertex, setting, { mass: body.needed('mass'), inertia, free });
    if (typeof hull !== 'string') {
      model.add('hulls', id, hull, body.at);
      continue;
    }
    body.log.warn(
      body.at,
      `${body.label} is held fixed, as ${hull}.`,
      `To let it float, supply that, or give body "${id}" a hull and its "free" directions.`,
    );
    body.skip();
  }
}
