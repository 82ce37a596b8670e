import type { Symbolic } from './symbolic.ts';

export const widthOf = ({ firstColumn }: Symbolic, front: number): number =>
  firstColumn[front + 1] - firstColumn[front];
export const heightOf = ({ rowStart }: Symbolic, front: number): number => rowStart[front + 1] - rowStart[front];

/** One real-valued set of panels and update matrices in a heap. */
export class FrontStore {
  private used = false;

  constructor(
    private readonly symbolic: Symbolic,
    private readonly heap: Float64Array,
    private readonly offset: number,
  ) {}

  static sizeFor({ panelStart, fronts, updateSpace }: Symbolic): number {
    return panelStart[fronts] + updateSpace;
  }

  panel(front: number): number {
    return (this.offset + this.symbolic.panelStart[front]) | 0;
  }

  update(front: number): number {
    return (this.panel(this.symbolic.fronts) + this.symbolic.updateStart[front]) | 0;
  }

  load(values: Float64Array): void {
    const { heap, offset } = this;
    const { entryTarget, fronts } = this.symbolic;
    // New memory is zero already, and is slow to touch twice.
    if (this.used) heap.fill(0, offset, this.panel(fronts));
    this.used = true;
    for (let p = 0; p < values.length; p++) heap[offset + entryTarget[p]] = values[p];
  }

  clearUpdate(front: number): void {
    const size = heightOf(this.symbolic, front) - widthOf(this.symbolic, front);
    const update = this.update(front);
    const { heap } = this;
    for (let j = 0, column = update; j < size; j++, column += size) for (let i = j; i < size; i++) heap[column + i] = 0;
  }

  /** Adds a child's update matrix into its parent's panel and update matrix. */
  absorb(front: number, child: number): void {
    const { heap, symbolic } = this;
    const { rowInParent } = symbolic;
    const width = widthOf(symbolic, front);
    const height = heightOf(symbolic, front);
    const panel = this.panel(front);
    const update = this.update(front);
    const size = heightOf(symbolic, child) - widthOf(symbolic, child);
    const map = symbolic.rowStart[child + 1] - size;
    for (let j = 0, source = this.update(child); j < size; j++, source += size) {
      const column = rowInParent[map + j];
      const target = column < width ? panel + column * height : update + (column - width) * (height - width) - width;
      for (let i = j; i < size; i++) heap[target + rowInParent[map + i]] += heap[source + i];
    }
  }
}

/** The multifrontal method (Duff and Reid, 1983): assembles each front from its children, then has it eliminated. */
export function sweepFronts(
  symbolic: Symbolic,
  stores: readonly FrontStore[],
  eliminate: (front: number) => void,
): void {
  const waiting = new Int32Array(symbolic.fronts);
  let count = 0;
  for (let front = 0; front < symbolic.fronts; front++) {
    const children = symbolic.childCount[front];
    count -= children;
    for (const store of stores) {
      store.clearUpdate(front);
      for (let c = 0; c < children; c++) store.absorb(front, waiting[count + c]);
    }
    eliminate(front);
    if (heightOf(symbolic, front) > widthOf(symbolic, front)) waiting[count++] = front;
  }
}
