import {
  artefactOf,
  channel,
  DIRECTIONS,
  DOFS_PER_NODE,
  group,
  groupByName,
  InputError,
  SECTION_FORCES,
  type Envelope,
  type Extremes,
  type FinishedCase,
  type Result,
  type ResultGroup,
  type StageDefinition,
} from '@seawright/contracts';
import { ENVELOPED, envelopeOf, FORCE_NAMES, maximum, minimum } from '@seawright/post';
import { memberProperties } from './analysis/member-properties.ts';
import { describeInput, envelopeReport } from './reports/envelope.ts';

function checkedResponse(input: FinishedCase, first: FinishedCase) {
  if (input.identity('mesh') !== first.identity('mesh')) {
    const message = `${describeInput(input)} has another structure than ${describeInput(first)}.`;
    throw new InputError([{ message, remedy: 'Envelope the analyses of one mesh at a time.' }]);
  }
  return artefactOf(input, 'response');
}

/** The paths of a response, each holding one side of the envelope: its values, or the cases that give them. */
function sideView(envelope: Envelope, side: 'max' | 'min', named: boolean): ResultGroup {
  const { cases, nodeIds, supportIds, memberIds, firstStation, stations, sectionForces } = envelope;
  const entry = (extremes: Extremes, at: number): Result =>
    named ? cases[extremes[`${side}Case`][at]] : extremes[side][at];
  const six = (ids: readonly string[], names: readonly string[], extremes: Extremes): ResultGroup =>
    groupByName(ids, (index) => groupByName(names, (i) => entry(extremes, DOFS_PER_NODE * index + i)));

  const member = (m: number): ResultGroup => {
    const [first, last] = [firstStation[m], firstStation[m + 1]];
    const at = (station: number): ResultGroup =>
      groupByName(ENVELOPED, (i) => entry(sectionForces, ENVELOPED.length * station + i));
    const along = (i: number): Result => {
      const values = stations.slice(first, last).map((_, j) => sectionForces[side][ENVELOPED.length * (first + j) + i]);
      const worst = values.indexOf(side === 'max' ? maximum(values) : minimum(values));
      const position = { name: 'position', unit: 'm', values: stations.slice(first, last) };
      return named
        ? entry(sectionForces, ENVELOPED.length * (first + worst) + i)
        : channel(i < SECTION_FORCES.indexOf('T') ? 'N' : 'N m', [position], values);
    };
    return group({ start: at(first), end: at(last - 1), along: groupByName(ENVELOPED, along) });
  };
  return group({
    nodes: six(nodeIds, DIRECTIONS, envelope.displacements),
    reactions: six(supportIds, FORCE_NAMES, envelope.reactions),
    members: groupByName(memberIds, member),
  });
}

export const envelope: StageDefinition<object> = {
  name: 'envelope',
  role: 'gathers',
  takes: ['response'],
  makes: ['envelope'],
  reads: [],
  results: {
    max: 'The highest values: nodes.ID, reactions.NODE, and members.ID.start, .end and .along with N Vy Vz T My Mz M.',
    min: 'The lowest values, likewise.',
    maxCase: 'The same paths, naming the case that gives each highest value.',
    minCase: 'Likewise for the lowest.',
  },
  startBatch:
    () =>
    ({ inputs }) => {
      const mesh = artefactOf(inputs[0], 'mesh');
      const cases = inputs.map((input) => ({
        name: describeInput(input),
        load: () => checkedResponse(input, inputs[0]),
      }));
      return { artefacts: { envelope: envelopeOf(cases, (member) => memberProperties(mesh, member)) } };
    },
  view(finished) {
    const result = artefactOf(finished, 'envelope');
    const sides = (['max', 'min'] as const).flatMap(
      (side) =>
        [
          [side, sideView(result, side, false)],
          [`${side}Case`, sideView(result, side, true)],
        ] as const,
    );
    return new Map(sides);
  },
  headline: ([first]) => `the extremes of ${artefactOf(first, 'envelope').cases.length} cases`,
  report: envelopeReport,
};
