import {
  chainBreakingLoad,
  designTension,
  explainTension,
  lineCodes,
  sampleOf,
  Tally,
  type TensionFactors,
} from '@seawright/checks';
import {
  artefactOf,
  type CheckLinesOptions,
  type ExtraChannel,
  type Finding,
  type LineEnvelope,
  type MeshLine,
  type MeshLineSection,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { interpolate } from '@seawright/numerics';
import { extrasUnder } from '../soil/extras.ts';
import { checkCodeOptions, codeCheck, originOf, Selection, verdictsOutput } from './definition.ts';
import { brokenLines, CONDITION_ASSUMPTION, motionOf } from './mooring-condition.ts';

const ASSUMPTIONS = [
  CONDITION_ASSUMPTION,
  'A result in time takes the factors of a dynamic analysis, with the highest and the mean tension of its record. Any other takes the quasi-static ones.',
  'One record is one realisation: its highest tension is not the most probable maximum of the storm.',
];
/** A point this near the end of a section, as a share of the line, belongs to its neighbour too. */
const AT_JOINT = 1e-9;

interface Point {
  readonly position: number;
  readonly mean: number;
  readonly highest: number;
  /** Where the record comes nearest to that. */
  readonly sample: number;
}

function breakingLoad({ typeId, type }: MeshLineSection, { chains }: CheckLinesOptions): number | undefined {
  const chain = chains[typeId];
  return typeId in chains ? chainBreakingLoad(chain.grade, chain.diameter - chain.corrosion) : type.MBL;
}

/** The mean and the highest tension at each point of a channel along a line. */
function statisticsAlong({ axis, values }: ExtraChannel, at: number): Point[] {
  const positions = axis?.values ?? [at];
  const samples = values.length / positions.length;
  return Array.from(positions, (position, point) => {
    let [sum, sample] = [0, 0];
    for (let i = 0; i < samples; i++) {
      sum += values[i * positions.length + point];
      if (values[i * positions.length + point] > values[sample * positions.length + point]) sample = i;
    }
    return { position, mean: sum / samples, highest: values[sample * positions.length + point], sample };
  });
}

/** The envelope sees every step, and is kept where a long record has no histories along the line. */
function pointsOn(channels: Partial<Record<string, ExtraChannel>>, length: number, envelope?: LineEnvelope): Point[] {
  const places = [
    ['start.tension', 0],
    ['along.tension', 0],
    ['end.tension', length],
  ] as const;
  const recorded = places.flatMap(([name, at]) => (channels[name] ? statisticsAlong(channels[name], at) : []));
  if (!envelope || recorded.length === 0) return recorded;
  const [positions, means] = [recorded.map(({ position }) => position), recorded.map(({ mean }) => mean)];
  const enveloped = Array.from(envelope.position, (position, i): Point => {
    const nearest = recorded.reduce((a, b) =>
      Math.abs(b.position - position) < Math.abs(a.position - position) ? b : a,
    );
    const mean = nearest.position === position ? nearest.mean : interpolate(positions, means, position);
    return { position, mean, highest: Math.max(mean, envelope.max[i]), sample: nearest.sample };
  });
  return [...recorded, ...enveloped];
}

const lengthOf = ({ sections }: MeshLine): number => sections.reduce((sum, { length }) => sum + length, 0);

/** Each section's worst place, with its breaking load; or the reason that it cannot be checked. */
function worstPlaces(line: MeshLine, points: readonly Point[], factors: TensionFactors, options: CheckLinesOptions) {
  const length = lengthOf(line);
  let from = 0;
  return line.sections.map((section) => {
    const [low, high, MBL] = [
      from - AT_JOINT * length,
      (from += section.length) + AT_JOINT * length,
      breakingLoad(section, options),
    ];
    const within = points.filter(({ position }) => position >= low && position <= high);
    if (MBL === undefined) return `its type "${section.typeId}" has no MBL`;
    if (within.length === 0) return `no tension was recorded in its "${section.typeId}"`;
    return { ...within.reduce((a, b) => (designTension(factors, b) > designTension(factors, a) ? b : a)), MBL };
  });
}

function run({ options, inputs, model }: StageRequest<CheckLinesOptions>): StageOutput {
  const [code, tally, selection] = [
    lineCodes[options.code],
    new Tally(),
    new Selection(options.lines, options.exclude),
  ];
  const seen = new Set<string>();
  for (const input of inputs) {
    const [response, broken] = [artefactOf(input, 'response'), brokenLines(input, model)];
    const [results, damaged] = [
      extrasUnder(response, 'lines'),
      options.condition ? options.condition === 'damaged' : broken.length > 0,
    ];
    const factors = code.factors({
      damaged,
      dynamic: response.axis?.name === 'time',
      consequenceClass: options.consequenceClass === 2 ? 2 : 1,
      constants: options.constants,
    });
    for (const line of artefactOf(input, 'mesh').lines.filter(
      ({ id }) => !broken.includes(id) && selection.includes(id),
    )) {
      seen.add(line.id);
      tally.warn(line.id, [broken.length > 1 && 'more than one line is broken at once']);
      const envelope = motionOf(input)?.envelopes.find(({ id }) => id === line.id);
      const points = pointsOn(results.get(line.id) ?? {}, lengthOf(line), envelope);
      for (const place of worstPlaces(line, points, factors, options)) {
        if (typeof place === 'string') tally.refuse(line.id, place);
        else
          tally.offer(line.id, {
            ...explainTension(factors, place, damaged),
            ...originOf(input),
            position: place.position,
            sample: sampleOf(response, place.sample),
          });
      }
    }
  }
  for (const id of options.lines ?? [])
    if (!seen.has(id) && selection.includes(id)) tally.refuse(id, 'it is whole in none of the analyses');
  return verdictsOutput({
    component: 'line',
    part: 'lines',
    code,
    overrides: options.constants,
    tally,
    selection,
    assumptions: ASSUMPTIONS,
  });
}

function check(options: CheckLinesOptions): Finding[] {
  const findings = checkCodeOptions(lineCodes[options.code], options);
  const [needsClass, path] = [options.code === 'dnv-os-e301', ['options', 'consequenceClass']];
  if (needsClass && options.consequenceClass === undefined)
    findings.push({ message: 'DNV-OS-E301 needs a "consequenceClass".', remedy: 'Give 1 or 2.', path });
  if (!needsClass && options.consequenceClass !== undefined)
    findings.push({ message: 'API RP 2SK has no consequence classes.', remedy: 'Remove it.', path });
  for (const [id, { diameter, corrosion }] of Object.entries(options.chains))
    if (corrosion >= diameter)
      findings.push({
        message: `Corrosion leaves nothing of the chain "${id}".`,
        remedy: 'Check its units.',
        path: ['options', 'chains', id],
      });
  return findings;
}

export const checkLines: StageDefinition<CheckLinesOptions> = {
  ...codeCheck('line'),
  name: 'check-lines',
  reads: ['lines.*'],
  check,
  startBatch: () => run,
};
