import type { Place } from '@seawright/contracts';
import type { ModelBuilder } from '../model-builder.ts';
import type { Block } from './block.ts';

/** The deck's points, in its own coordinates. Only those that something uses become nodes. */
export class Vertices {
  /** The direction of the cables that are clamped at a vertex. */
  readonly clamps = new Map<string, number[]>();
  private readonly all = new Map<string, { position: number[]; at: Place }>();
  private readonly used = new Set<string>();

  constructor(root: Block) {
    for (const {
      values: [id, ...position],
      at,
    } of root.rows(4, 'vertexLocations')) {
      if (this.all.has(String(id))) root.log.error(at, `Vertex ${id} is listed twice.`, 'Renumber or remove one.');
      this.all.set(String(id), { position, at });
    }
  }

  get positions(): number[][] {
    return [...this.all.values()].map(({ position }) => position);
  }

  /** The vertex that a block names. */
  use(block: Block, ...names: string[]): string {
    const id = block.needed(...names);
    if (Number.isFinite(id) && !this.all.has(String(id)))
      block.log.error(block.placeOf(...names), `There is no vertex ${id}.`, 'Add it to vertexLocations.');
    this.used.add(String(id));
    return String(id);
  }

  positionOf(id: string): number[] {
    return this.all.get(id)?.position ?? [NaN, NaN, NaN];
  }

  moveTo(id: string, position: number[], at: Place): void {
    this.all.set(id, { position, at });
  }

  /** Places the slaves of a body, and returns their ids. */
  slavesOf(body: Block, master: string): string[] {
    const origin = this.positionOf(master);
    return body.rows(8, 'slaves').map(({ values, at }) => {
      const id = String(values[0]);
      this.moveTo(
        id,
        origin.map((x, k) => x + values[1 + k]),
        at,
      );
      this.used.add(id);
      if (values[4] !== 0) this.clamps.set(id, values.slice(5));
      return id;
    });
  }

  /** In the model's coordinates, whose z = 0 is at `waterLevel` in the deck's. */
  placed(id: string, waterLevel: number): number[] {
    const [x, y, z] = this.positionOf(id);
    return [x, y, z - waterLevel];
  }

  addNodes(model: ModelBuilder, waterLevel: number): void {
    for (const [id, { at }] of this.all) if (this.used.has(id)) model.add('nodes', id, this.placed(id, waterLevel), at);
  }
}
