import { describeConstants, type DesignCode, type Origin, type Overrides, type Tally } from '@seawright/checks';
import {
  artefactOf,
  describeCase,
  suggest,
  type Finding,
  type FinishedCase,
  type StageDefinition,
  type StageOutput,
  type Verdicts,
} from '@seawright/contracts';
import { verdictsHeadline, verdictsReport } from './verdicts-report.ts';
import { verdictFailures, verdictWarnings, viewVerdicts } from './verdicts.ts';

type Shared = Pick<StageDefinition, 'role' | 'takes' | 'makes' | 'results' | 'view' | 'headline' | 'report'>;

/** What the definitions of all code checks have in common. Their results are under the component's plural. */
export function codeCheck(component: string): Shared {
  const part = `${component}s`;
  return {
    role: 'gathers',
    takes: ['response'],
    makes: ['verdicts'],
    results: {
      utilisation: `The highest utilisation; null if no ${component} could be checked.`,
      passed: `Whether every ${component} was checked and is within its capacity.`,
      governing: `The id of the ${component} with the highest utilisation.`,
      [part]: `${part}.ID: utilisation, passed, formula, expression, unstable, stage, case, phase or time, position, ratios, values, warnings.`,
      unchecked: `The ids of the ${part} that could not be checked.`,
      code: 'The name of the code.',
      edition: 'Its edition.',
    },
    view: (finished) => viewVerdicts(artefactOf(finished, 'verdicts'), part),
    headline: verdictsHeadline,
    report: verdictsReport,
  };
}

export const originOf = ({ stage, index, values }: FinishedCase): Origin => ({
  stage,
  case: index,
  caseName: describeCase(values),
});

interface CodeOptions {
  readonly code: unknown;
  readonly constants?: Overrides;
  readonly oneThirdIncrease?: boolean;
}

export function checkCodeOptions(code: DesignCode, options: CodeOptions): Finding[] {
  const known = Object.keys(code.constants);
  const findings: Finding[] = Object.keys(options.constants ?? {})
    .filter((name) => !known.includes(name))
    .map((name) => ({
      message: `${code.name} has no constant "${name}".`,
      remedy: suggest(name, known),
      path: ['options', 'constants', name],
    }));
  if (options.oneThirdIncrease && options.code !== 'api-rp2a-wsd') {
    findings.push({
      message: `${code.name} has no one-third increase.`,
      remedy: 'Remove it, and put load factors in the analyses.',
      path: ['options', 'oneThirdIncrease'],
    });
  }
  return findings;
}

/** The components that the user chose. It remembers those left out, for the report. */
export class Selection {
  readonly excluded = new Set<string>();
  private readonly chosen?: ReadonlySet<string>;
  private readonly left: ReadonlySet<string>;

  constructor(chosen: readonly string[] | undefined, left: readonly string[] | undefined) {
    this.chosen = chosen && new Set(chosen);
    this.left = new Set(left);
  }

  includes(id: string): boolean {
    const included = (this.chosen?.has(id) ?? true) && !this.left.has(id);
    if (!included) this.excluded.add(id);
    return included;
  }
}

export interface Outcome extends Pick<Verdicts, 'component' | 'assumptions' | 'waterDepth'> {
  /** The part of the model that holds the components, where messages point. */
  readonly part: string;
  readonly code: DesignCode;
  readonly overrides: Overrides;
  readonly tally: Tally;
  readonly selection: Selection;
}

export function verdictsOutput({ part, code, overrides, tally, selection, ...rest }: Outcome): StageOutput {
  const verdicts: Verdicts = {
    ...rest,
    code: code.name,
    edition: code.edition,
    verdicts: tally.verdicts(),
    excluded: [...selection.excluded],
    constants: describeConstants(code, overrides),
    assumptions: [
      code.plugin
        ? `The formulae of ${code.name} are those of the plugin that adds "${code.plugin}".`
        : `The formulae and constants of ${code.name} were not read in the standard itself: they follow public implementations of it, or are marked as unconfirmed.`,
      ...code.assumptions,
      ...rest.assumptions,
    ],
  };
  return {
    artefacts: { verdicts },
    failures: verdictFailures(verdicts, part),
    warnings: verdictWarnings(verdicts, part),
  };
}
