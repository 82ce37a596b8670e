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
    const [before, after] = [this.previous[vertex], this.next[vertex]];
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
  readonly order: number[] = [];
  private readonly weight: Int32Array;
  private readonly degree: Int32Array;
  /** Of a vertex, its neighbouring vertices; of an element, the vertices of its clique. */
  private readonly vertices: number[][];
  private readonly elements: number[][];
  private readonly merged: number[][];
  /** Weight of an element's clique; 0 once another element has absorbed it. */
  private readonly cliqueWeight: Int32Array;
  /** Weight of an element's clique outside the newest one, valid where `measuredFor` is the pivot. */
  private readonly outside: Int32Array;
  private readonly measuredFor: Int32Array;
  private readonly inCliqueOf: Int32Array;
  private readonly signature: Int32Array;
  private readonly mark: Int32Array;
  private markCount = 0;
  private readonly queue: DegreeQueue;
  private remaining: number;

  constructor({ first, neighbours }: BlockGraph) {
    const count = neighbours.length;
    this.weight = new Int32Array(count).map((_, v) => first[v + 1] - first[v]);
    this.degree = new Int32Array(count).map((_, v) => neighbours[v].reduce((sum, u) => sum + this.weight[u], 0));
    this.vertices = neighbours.map((list) => [...list]);
    this.elements = neighbours.map(() => []);
    this.merged = neighbours.map((_, v) => [v]);
    this.cliqueWeight = new Int32Array(count);
    this.outside = new Int32Array(count);
    this.measuredFor = new Int32Array(count).fill(-1);
    this.inCliqueOf = new Int32Array(count).fill(-1);
    this.signature = new Int32Array(count);
    this.mark = new Int32Array(count);
    this.remaining = first[count];
    this.queue = new DegreeQueue(count, this.remaining);
    this.degree.forEach((degree, v) => this.queue.insert(v, degree));
  }

  eliminateAll(): void {
    while (this.remaining > 0) {
      const pivot = this.queue.takeLowest();
      this.retire(pivot);
      const clique = this.formClique(pivot);
      this.measureOverlaps(pivot, clique);
      for (const vertex of clique) this.prune(vertex, pivot);
      this.mergeAlike(clique);
      this.requeue(pivot, clique);
    }
  }

  private retire(vertex: number): void {
    for (const member of this.merged[vertex]) this.order.push(member);
    this.remaining -= this.weight[vertex];
    this.weight[vertex] = 0;
  }

  private formClique(pivot: number): number[] {
    const clique: number[] = [];
    const gather = (vertices: readonly number[]): void => {
      for (const vertex of vertices) {
        if (this.weight[vertex] === 0 || this.inCliqueOf[vertex] === pivot) continue;
        this.inCliqueOf[vertex] = pivot;
        this.queue.remove(vertex);
        clique.push(vertex);
      }
    };
    for (const element of this.elements[pivot]) {
      if (this.cliqueWeight[element] > 0) gather(this.vertices[element]);
      this.cliqueWeight[element] = 0;
    }
    gather(this.vertices[pivot]);
    return clique;
  }

  private measureOverlaps(pivot: number, clique: readonly number[]): void {
    for (const vertex of clique) {
      for (const element of this.elements[vertex]) {
        if (this.measuredFor[element] !== pivot) this.outside[element] = this.cliqueWeight[element];
        this.measuredFor[element] = pivot;
        this.outside[element] -= this.weight[vertex];
      }
    }
  }

  /** Drops the links that the new element covers, and bounds the vertex's degree outside it. */
  private prune(vertex: number, pivot: number): void {
    const [elements, vertices] = [this.elements[vertex], this.vertices[vertex]];
    let [external, signature, kept] = [0, 0, 0];
    for (const element of elements) {
      if (this.outside[element] <= 0) {
        this.cliqueWeight[element] = 0;
        continue;
      }
      external += this.outside[element];
      signature += element;
      elements[kept++] = element;
    }
    elements[kept] = pivot;
    elements.length = kept + 1;
    kept = 0;
    for (const other of vertices) {
      if (this.weight[other] === 0 || this.inCliqueOf[other] === pivot) continue;
      external += this.weight[other];
      signature += other;
      vertices[kept++] = other;
    }
    vertices.length = kept;
    this.signature[vertex] = signature;
    this.degree[vertex] = Math.min(this.degree[vertex], external);
    // With no link outside the clique it causes no further fill, and goes with the pivot.
    if (external === 0) this.retire(vertex);
  }

  private haveSameLinks(a: number, b: number): boolean {
    const { elements, vertices, mark } = this;
    if (elements[a].length !== elements[b].length || vertices[a].length !== vertices[b].length) return false;
    const stamp = ++this.markCount;
    for (const link of elements[a]) mark[link] = stamp;
    for (const link of vertices[a]) mark[link] = stamp;
    return elements[b].every((link) => mark[link] === stamp) && vertices[b].every((link) => mark[link] === stamp);
  }

  private mergeAlike(clique: readonly number[]): void {
    const { signature, weight } = this;
    const sorted = clique.toSorted((a, b) => signature[a] - signature[b]);
    for (const [i, vertex] of sorted.entries()) {
      for (let j = i + 1; weight[vertex] > 0 && signature[sorted[j]] === signature[vertex]; j++) {
        const twin = sorted[j];
        if (weight[twin] === 0 || !this.haveSameLinks(vertex, twin)) continue;
        weight[vertex] += weight[twin];
        weight[twin] = 0;
        for (const member of this.merged[twin]) this.merged[vertex].push(member);
      }
    }
  }

  private requeue(pivot: number, clique: readonly number[]): void {
    const { weight, degree } = this;
    const alive = clique.filter((vertex) => weight[vertex] > 0);
    const total = alive.reduce((sum, vertex) => sum + weight[vertex], 0);
    this.vertices[pivot] = alive;
    this.cliqueWeight[pivot] = total;
    for (const vertex of alive) {
      degree[vertex] = Math.min(degree[vertex] + total, this.remaining) - weight[vertex];
      this.queue.insert(vertex, degree[vertex]);
    }
  }
}

/** An elimination order of the blocks that keeps the factor sparse: approximate minimum degree. */
export function minimumDegreeOrder(graph: BlockGraph): number[] {
  const quotient = new QuotientGraph(graph);
  quotient.eliminateAll();
  return quotient.order;
}
