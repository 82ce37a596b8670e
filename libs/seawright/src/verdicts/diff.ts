import { InputError, type Json } from '@seawright/contracts';
import { readRunFile, readSummary, latestRunIn, INPUT } from '@seawright/workflow';
import { isFault, titleOf, VERDICTS_FILE, type VerdictFile, type VerdictRecord } from './records.ts';

/** A side is absent where the path is only in the other run. */
export interface Change {
  readonly path: string;
  readonly before?: Json;
  readonly after?: Json;
}

type Standing = Pick<VerdictRecord, 'status' | 'utilisation'>;

export interface VerdictChange {
  readonly check: string;
  readonly before?: Standing;
  readonly after?: Standing;
  /** Of the utilisation, where both runs have one. */
  readonly rise?: number;
  /** It fails or is unchecked now and was not before, or it was checked before and no longer is. */
  readonly worse: boolean;
}

export interface RunDifference {
  /** The program, the exit status, and each stage that has come, gone or ended otherwise. */
  readonly run: readonly Change[];
  readonly input: readonly Change[];
  readonly outputs: readonly Change[];
  /** Those that got worse first, then by falling rise. */
  readonly verdicts: readonly VerdictChange[];
  readonly warnings: readonly string[];
}

/** Results that agree to this share differ by rounding. */
const SAME = 1e-9;

const isTree = (value: Json | undefined): value is Readonly<Record<string, Json>> =>
  typeof value === 'object' && value !== null;

function changesIn(before: Json | undefined, after: Json | undefined, tolerance = 0, path = ''): Change[] {
  const isList = Array.isArray(before);
  if (isTree(before) && isTree(after) && isList === Array.isArray(after)) {
    const entry = (tree: typeof before, key: string): Json | undefined =>
      Object.hasOwn(tree, key) ? tree[key] : undefined;
    return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) =>
      changesIn(
        entry(before, key),
        entry(after, key),
        tolerance,
        isList ? `${path}[${key}]` : path ? `${path}.${key}` : key,
      ),
    );
  }
  const near =
    typeof before === 'number' && typeof after === 'number' && Math.abs(after - before) <= tolerance * Math.abs(before);
  return near || before === after ? [] : [{ path, before, after }];
}

/** Expectations may share a name, and are then told apart by their order. */
function byTitle(file: VerdictFile | undefined): Map<string, VerdictRecord> {
  const records = new Map<string, VerdictRecord>();
  const seen = new Map<string, number>();
  for (const record of file?.verdicts ?? []) {
    const title = titleOf(record);
    const count = (seen.get(title) ?? 0) + 1;
    seen.set(title, count);
    records.set(count === 1 ? title : `${title} (${count})`, record);
  }
  return records;
}

function verdictChanges(earlier: VerdictFile | undefined, later: VerdictFile | undefined): VerdictChange[] {
  const [olds, news] = [byTitle(earlier), byTitle(later)];
  const standing = (record?: VerdictRecord): Standing | undefined =>
    record && { status: record.status, utilisation: record.utilisation };
  const changes = [...new Set([...olds.keys(), ...news.keys()])].flatMap((check): VerdictChange[] => {
    const [before, after] = [olds.get(check), news.get(check)];
    const rise =
      before?.utilisation === undefined || after?.utilisation === undefined
        ? undefined
        : after.utilisation - before.utilisation;
    if (before?.status === after?.status && Math.abs(rise ?? 0) <= SAME) return [];
    const fails = after !== undefined && isFault(after) && !(before && isFault(before));
    const dropped = after?.status === 'skipped' && before !== undefined;
    return [{ check, before: standing(before), after: standing(after), rise, worse: fails || dropped }];
  });
  return changes.sort((a, b) => Number(b.worse) - Number(a.worse) || (b.rise ?? 0) - (a.rise ?? 0));
}

/** Needs only the JSON files of each run folder. A run that failed after the last one that finished is the one compared. */
export function compareRuns(beforeFolder: string, afterFolder: string): RunDifference {
  const warnings: string[] = [];
  const [before, after] = [beforeFolder, afterFolder].map((given) => {
    const folder = latestRunIn(given);
    if (folder !== given) warnings.push(`The latest run into "${given}" did not finish, and is the one compared.`);
    const { program, status, stages, outputs, parameters } = readSummary(folder);
    const [input, verdicts] = [
      readRunFile(folder, INPUT),
      readRunFile(folder, VERDICTS_FILE) as VerdictFile | undefined,
    ];
    const checks = Object.values(stages).some(({ passed }) => passed !== undefined);
    if (!input || (checks && !Array.isArray(verdicts?.verdicts)))
      throw new InputError([
        {
          message: `"${folder}" lacks its ${input ? VERDICTS_FILE : INPUT}.`,
          remedy: 'Keep all of its JSON files, or run it again.',
        },
      ]);
    const ends = Object.entries(stages).map(([id, stage]) => [id, stage.status === 'cached' ? 'ran' : stage.status]);
    return {
      run: { program, status, stages: Object.fromEntries(ends) },
      input: { parameters, ...input },
      outputs,
      verdicts,
    };
  });
  return {
    run: changesIn(before.run, after.run),
    input: changesIn(before.input, after.input),
    outputs: changesIn(before.outputs, after.outputs, SAME),
    verdicts: verdictChanges(before.verdicts, after.verdicts),
    warnings,
  };
}
