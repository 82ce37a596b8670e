import type { History } from './contribution.ts';

/** A history that is one array. Each evaluation works out `trial` afresh from `accepted`. */
export class ArrayHistory implements History {
  readonly accepted: Float64Array;
  readonly trial: Float64Array;

  constructor(length: number) {
    this.accepted = new Float64Array(length);
    this.trial = new Float64Array(length);
  }

  commit(): void {
    this.accepted.set(this.trial);
  }

  revert(): void {
    this.trial.set(this.accepted);
  }

  save(): Float64Array {
    return this.accepted.slice();
  }

  restore(saved: Float64Array): void {
    this.accepted.set(saved);
    this.revert();
  }
}
