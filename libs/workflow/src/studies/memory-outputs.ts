import type { StageOutput } from '@seawright/contracts';
import type { Outputs } from '../running/stage-results.ts';

/** The outputs of a study's last two evaluations, over those of the ordinary run. */
export class MemoryOutputs implements Outputs {
  private latest = new Map<string, StageOutput>();
  private earlier = new Map<string, StageOutput>();

  constructor(
    private readonly ordinary: Outputs,
    private readonly ordinaryKeys: ReadonlySet<string>,
  ) {}

  startEvaluation(): void {
    [this.earlier, this.latest] = [this.latest, new Map()];
  }

  find(key: string): StageOutput | undefined {
    const output = this.latest.get(key) ?? this.earlier.get(key);
    if (output) this.latest.set(key, output);
    return output ?? (this.ordinaryKeys.has(key) ? this.ordinary.load(key) : undefined);
  }

  load(key: string): StageOutput {
    return this.find(key) ?? this.ordinary.load(key);
  }

  keep(key: string, output: StageOutput): void {
    this.latest.set(key, output);
  }
}
