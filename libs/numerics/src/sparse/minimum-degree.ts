import type { BlockGraph } from './block-graph.ts';

/** Vertices in doubly linked lists by degree. */
class DegreeQueue {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly degreeOf: Int32Array;
  private lowest = 0;

  constructor(vertices: number, highestDegree: number) {
    this.head = new Int32Array(highestDegree + 1).fill(-1);
    this.next = new Int32Array(vertices);
    this.previous = new Int32Array(vertices);
    this.degreeOf = new Int32Array(vertices);
  }

  insert(vertex: number, degree: number): void {
    const follower = this.head[degree];
    this.next[vertex] = follower;
    this.previous[vertex] = -1;
    if (follower >= 0) this.previous[follower] = vertex;
    this.head[degree] = vertex;
    this.degreeOf[vertex] = degree;
    this.lowest = Math.min(this.lowest, degree);
  }

  remove(vertex: number): void {
    const before = this.previous[vertex];
    const after = this.next[vertex];
    if (before >= 0) this.next[before] = after;
    else this.head[this.degreeOf[vertex]] = after;
    if (after >= 0) this.previous[after] = before;
  }

  takeLowest(): number {
    while (this.head[this.lowest] < 0) this.lowest++;
    const vertex = this.head[this.lowest];
    this.remove(vertex);
    return vertex;
  }
}

/**
 * The quotient graph of Amestoy, Davis and Duff (1996). An eliminated vertex becomes an element, which stands for the
 * clique of its neighbours. A vertex that is eliminated, or merged into another, has weight 0.
 */
class QuotientGraph {
  readonly order: Int32Array;
  private ordered = 0;
  private readonly weight: Int32Array;
  private readonly degree: Int32Array;
  /**
   * From `start` to `end`: of an element, the vertices of its clique; of a vertex, its elements and then, from `split`,
   * its neighbouring vertices. A vertex's links never grow in number, and new cliques are added at `used`.
   */
  private links: Int32Array;
  private used: number;
  private readonly start: Int32Array;
  private readonly split: Int32Array;
  private readonly end: Int32Array;
  /** The vertices merged into one, as a chain from it. */
  private readonly nextMerged: Int32Array;
  private readonly lastMerged: Int32Array;
  /** Weight of an element's clique; 0 once another element has absorbed it. */
  private readonly cliqueWeight: Int32Array;
  /** Weight of an element's clique outside the newest one, valid where `measuredFor` is the pivot. */
  private readonly outside: Int32Array;
  private readonly measuredFor: Int32Array;
  private readonly inCliqueOf: Int32Array;
  /** The vertices of the newest clique, chained by a hash of their links. */
  private readonly bucketOf: Int32Array;
  private readonly firstInBucket: Int32Array;
  private readonly nextInBucket: Int32Array;
  private readonly mark: Int32Array;
  private markCount = 0;
  private readonly queue: DegreeQueue;
  private remaining: number;

  constructor({ first, neighbours: { start, items } }: BlockGraph) {
    const count = first.length - 1;
    const perVertex = (value = 0): Int32Array => new Int32Array(count).fill(value);
    this.order = perVertex();
    this.weight = perVertex().map((_, v) => first[v + 1] - first[v]);
    this.degree = perVertex();
    this.links = new Int32Array(2 * items.length + count);
    this.links.set(items);
    this.used = items.length;
    this.start = start.slice(0, count);
    this.split = start.slice(0, count);
    this.end = start.slice(1);
    this.nextMerged = perVertex(-1);
    this.lastMerged = perVertex().map((_, v) => v);
    this.cliqueWeight = perVertex();
    this.outside = perVertex();
    this.measuredFor = perVertex(-1);
    this.inCliqueOf = perVertex(-1);
    this.bucketOf = perVertex();
    this.firstInBucket = perVertex(-1);
    this.nextInBucket = perVertex();
    this.mark = perVertex();
    this.remaining = first[count];
    this.queue = new DegreeQueue(count, this.remaining);
    for (let v = 0; v < count; v++) {
      for (let p = start[v]; p < start[v + 1]; p++) this.degree[v] += this.weight[items[p]];
      this.queue.insert(v, this.degree[v]);
    }
  }

  eliminateAll(): void {
    while (this.remaining > 0) {
      const pivot = this.queue.takeLowest();
      this.retire(pivot);
      this.formClique(pivot);
      this.measureOverlaps(pivot);
      for (let p = this.start[pivot]; p < this.end[pivot]; p++) this.prune(this.links[p], pivot);
      this.mergeAlike(pivot);
      this.requeue(pivot);
    }
  }

  private retire(vertex: number): void {
    for (let member = vertex; member >= 0; member = this.nextMerged[member]) this.order[this.ordered++] = member;
    this.remaining -= this.weight[vertex];
    this.weight[vertex] = 0;
  }

  private gather(from: number, to: number, pivot: number): void {
    const { links, weight, inCliqueOf } = this;
    for (let p = from; p < to; p++) {
      const vertex = links[p];
      if (weight[vertex] === 0 || inCliqueOf[vertex] === pivot) continue;
      inCliqueOf[vertex] = pivot;
      this.queue.remove(vertex);
      links[this.used++] = vertex;
    }
  }

  private formClique(pivot: number): void {
    const { start, split, end, cliqueWeight, used } = this;
    if (used + this.order.length > this.links.length) {
      const longer = new Int32Array(2 * this.links.length);
      longer.set(this.links);
      this.links = longer;
    }
    for (let p = start[pivot]; p < split[pivot]; p++) {
      const element = this.links[p];
      if (cliqueWeight[element] > 0) this.gather(start[element], end[element], pivot);
      cliqueWeight[element] = 0;
    }
    this.gather(split[pivot], end[pivot], pivot);
    start[pivot] = used;
    end[pivot] = this.used;
  }

  private measureOverlaps(pivot: number): void {
    const { links, start, split, outside, measuredFor } = this;
    for (let p = start[pivot]; p < this.end[pivot]; p++) {
      const vertex = links[p];
      for (let q = start[vertex]; q < split[vertex]; q++) {
        const element = links[q];
        if (measuredFor[element] !== pivot) outside[element] = this.cliqueWeight[element];
        measuredFor[element] = pivot;
        outside[element] -= this.weight[vertex];
      }
    }
  }

  /** Drops the links that the new element covers, and bounds the vertex's degree outside it. */
  private prune(vertex: number, pivot: number): void {
    const { links, split, end, outside, weight } = this;
    let external = 0;
    let signature = 0;
    let kept = this.start[vertex];
    for (let p = kept; p < split[vertex]; p++) {
      const element = links[p];
      if (outside[element] <= 0) {
        this.cliqueWeight[element] = 0;
        continue;
      }
      external += outside[element];
      signature += element;
      links[kept++] = element;
    }
    const afterElements = kept;
    for (let p = split[vertex]; p < end[vertex]; p++) {
      const other = links[p];
      if (weight[other] === 0 || this.inCliqueOf[other] === pivot) continue;
      external += weight[other];
      signature += other;
      links[kept++] = other;
    }
    // There is room: the link by which the pivot reached this vertex has gone.
    links[kept] = links[afterElements];
    links[afterElements] = pivot;
    split[vertex] = afterElements + 1;
    end[vertex] = kept + 1;
    this.bucketOf[vertex] = signature % this.order.length;
    this.degree[vertex] = Math.min(this.degree[vertex], external);
    // With no link outside the clique it causes no further fill, and goes with the pivot.
    if (external === 0) this.retire(vertex);
  }

  private haveSameLinks(a: number, b: number): boolean {
    const { links, start, end, mark } = this;
    if (end[a] - start[a] !== end[b] - start[b]) return false;
    const stamp = ++this.markCount;
    for (let p = start[a]; p < end[a]; p++) mark[links[p]] = stamp;
    for (let p = start[b]; p < end[b]; p++) if (mark[links[p]] !== stamp) return false;
    return true;
  }

  private mergeAlike(pivot: number): void {
    const { links, weight, bucketOf, firstInBucket, nextInBucket, lastMerged } = this;
    for (let p = this.end[pivot] - 1; p >= this.start[pivot]; p--) {
      nextInBucket[links[p]] = firstInBucket[bucketOf[links[p]]];
      firstInBucket[bucketOf[links[p]]] = links[p];
    }
    for (let p = this.start[pivot]; p < this.end[pivot]; p++) {
      const vertex = links[p];
      firstInBucket[bucketOf[vertex]] = -1;
      for (let twin = nextInBucket[vertex]; twin >= 0 && weight[vertex] > 0; twin = nextInBucket[twin]) {
        if (weight[twin] === 0 || !this.haveSameLinks(vertex, twin)) continue;
        weight[vertex] += weight[twin];
        weight[twin] = 0;
        this.nextMerged[lastMerged[vertex]] = twin;
        lastMerged[vertex] = lastMerged[twin];
      }
    }
  }

  private requeue(pivot: number): void {
    const { links, weight, degree, start } = this;
    let total = 0;
    this.used = start[pivot];
    for (let p = start[pivot]; p < this.end[pivot]; p++) {
      total += weight[links[p]];
      if (weight[links[p]] > 0) links[this.used++] = links[p];
    }
    this.end[pivot] = this.used;
    this.cliqueWeight[pivot] = total;
    for (let p = start[pivot]; p < this.used; p++) {
      const vertex = links[p];
      degree[vertex] = Math.min(degree[vertex] + total, this.remaining) - weight[vertex];
      this.queue.insert(vertex, degree[vertex]);
    }
  }
}

/** An elimination order of the blocks that keeps the factor sparse: approximate minimum degree. */
export function minimumDegreeOrder(graph: BlockGraph): Int32Array {
  const quotient = new QuotientGraph(graph);
  quotient.eliminateAll();
  return quotient.order;
}
