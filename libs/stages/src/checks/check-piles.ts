import { axialCapacity, pileCodes, sampleOf, Tally } from '@seawright/checks';
import {
  artefactOf,
  type CheckPilesOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { maximum, minimum } from '@seawright/post';
import { extrasUnder } from '../soil/extras.ts';
import { checkCodeOptions, codeCheck, originOf, Selection, verdictsOutput } from './definition.ts';

const ASSUMPTIONS = [
  "The load is all that the soil carries along the pile, which includes the pile's own weight if the analysis has it.",
  'The capacity is the sum of the peak friction and the end bearing of the soil profile, though the two are not reached together.',
  'In tension only the friction on the outside counts. Lateral capacity and the action of groups are not checked.',
];

function run({ options, inputs }: StageRequest<CheckPilesOptions>): StageOutput {
  const [code, tally, selection] = [
    pileCodes[options.code],
    new Tally(),
    new Selection(options.piles, options.exclude),
  ];
  for (const input of inputs) {
    const response = artefactOf(input, 'response');
    const piles = extrasUnder(response, 'piles');
    for (const id of new Set([...piles.keys(), ...(options.piles ?? [])])) {
      if (!selection.includes(id)) continue;
      const { load, shaftCapacity, tipCapacity } = piles.get(id) ?? {};
      if (!load) tally.refuse(id, 'it is not the top member of a pile in a soil profile');
      else if (!shaftCapacity || !tipCapacity) tally.refuse(id, 'it crosses a linear layer, which has no capacity');
      else if (shaftCapacity.values[0] === 0) tally.refuse(id, 'no soil holds it');
      else {
        const capacity = { shaft: shaftCapacity.values[0], tip: tipCapacity.values[0] };
        for (const extreme of [maximum(load.values), minimum(load.values)]) {
          const sample = sampleOf(response, load.values.indexOf(extreme));
          tally.offer(id, { ...axialCapacity(code, options, capacity, extreme), ...originOf(input), sample });
        }
      }
    }
  }
  const overrides = options.constants;
  return verdictsOutput({
    component: 'pile',
    part: 'members',
    code,
    overrides,
    tally,
    selection,
    assumptions: ASSUMPTIONS,
  });
}

export const checkPiles: StageDefinition<CheckPilesOptions> = {
  ...codeCheck('pile'),
  name: 'check-piles',
  reads: [],
  check: (options) => checkCodeOptions(pileCodes[options.code], options),
  startBatch: () => run,
};
