import {
  artefactOf,
  channel,
  group,
  InputError,
  rounded,
  type DraftModel,
  type Finding,
  type FinishedCase,
  type ReportBlock,
  type ResultGroup,
  type RotarySweep,
  type RotarySweepOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { checkReach, lengthOf } from './check.ts';
import { DRILLING_PARTS, StringInWell } from './layout.ts';
import { StringVibration } from './vibration.ts';

const TURN = 2 * Math.PI;
const RPM = 60;
/** Modes beyond those asked for, which the spin couples with them. */
const SPARE_MODES = 12;
const AMPLITUDES = ['lateral', 'axial', 'torsional'];
const MOST_PLOTTED = 4;

function check(options: RotarySweepOptions, model: DraftModel): Finding[] {
  const { speeds, excitation, length = Infinity, bitHeld } = options;
  const findings = checkReach(options, model);
  const refuse = (message: string, remedy: string, ...path: string[]): void =>
    void findings.push({ message, remedy, path: ['options', ...path] });
  if (speeds.to < speeds.from) refuse('The speeds descend.', 'Swap "from" and "to".', 'speeds');
  if (!excitation) return findings;
  const { above, multiple, unbalance, lateral, axial, torque } = excitation;
  const string = model.drillStrings?.[options.string];
  if (above >= Math.min(length, options.bitDepth ?? (string ? lengthOf(string) : Infinity)))
    refuse('The excitation is above the part that vibrates.', 'Lower it.', 'excitation', 'above');
  if (unbalance + lateral + axial + torque === 0)
    refuse('The excitation has no size.', 'Give it an unbalance, a force or a torque.', 'excitation');
  if (unbalance > 0 && multiple !== 1)
    refuse(
      'An unbalance acts once in each turn.',
      'Remove "multiple", or give a lateral force.',
      'excitation',
      'multiple',
    );
  if (above === 0 && (unbalance + lateral > 0 || (bitHeld && axial > 0)))
    refuse(
      'The bit is held in the direction of this force, so nothing would move.',
      'Say how far above the bit it acts.',
      'excitation',
    );
  return findings;
}

function run({ options, model }: StageRequest<RotarySweepOptions>, progress: (fraction: number) => void): StageOutput {
  const { excitation, modes: wanted, damping } = options;
  const { from, to, count } = options.speeds;
  const speeds = Float64Array.from({ length: count }, (_, i) => lerp(from, to, count > 1 ? i / (count - 1) : 0));
  const highest = TURN * to * (excitation?.multiple ?? 0);
  const vibration = new StringVibration(new StringInWell(model, options), options, wanted + SPARE_MODES, highest);
  const found = vibration.basis.frequencies;
  if (found.length < wanted || found[found.length - 1] < highest) {
    const message = `The string's lowest ${found.length} modes end at ${rounded(found[found.length - 1] / TURN, 3)} Hz, short of what is asked for.`;
    throw new InputError([
      {
        message,
        remedy: 'Give a shorter "length" of a long string, or a shorter maxLength.',
        path: ['options', 'length'],
      },
    ]);
  }
  const [frequencies, amplitudes]: number[][] = [[], []];
  speeds.forEach((speed, i) => {
    frequencies.push(...vibration.modes.frequenciesAt(TURN * speed, wanted + SPARE_MODES).slice(0, wanted));
    if (excitation) amplitudes.push(...vibration.amplitudes(TURN * speed, excitation));
    progress((i + 1) / count);
  });
  const rotarySweep: RotarySweep = {
    speeds,
    frequencies: Float64Array.from(frequencies, (value) => value / TURN),
    amplitudes: excitation && Float64Array.from(amplitudes),
    assumptions: [
      'Small motions about the rest without friction: what touches the wall stays on it and slides freely, and nothing else touches.',
      `The bit is pinned sideways, ${options.bitHeld ? 'held' : 'free'} axially and free to twist. ${options.length ? 'The string is clamped above the length given.' : 'The top is pinned, and turns steadily.'}`,
      `Frequencies are seen from the hole, with gyroscopic moments. The response sums ${found.length} modes at ${rounded(100 * damping.ratio)}% damping, and the static part of the rest.`,
    ],
  };
  const message =
    'At some speeds the string moves further than its clearance, so it hits the wall and the amplitudes there are too high.';
  return {
    artefacts: { rotarySweep },
    warnings: vibration.hitsWall ? [{ message, path: ['options', 'excitation'] }] : [],
  };
}

/** The columns of an array by speed and entry. */
const columns = ({ speeds }: RotarySweep, values: Float64Array): Float64Array[] =>
  Array.from({ length: values.length / speeds.length }, (_, k) =>
    speeds.map((_speed, i) => values[(i * values.length) / speeds.length + k]),
  );

/** The speeds at which a frequency equals the speed. */
function criticalSpeeds(sweep: RotarySweep): number[] {
  const { speeds } = sweep;
  const crossings = (mode: Float64Array): number[] =>
    [...speeds.subarray(1)].flatMap((speed, i) => {
      const [before, after] = [mode[i] - speeds[i], mode[i + 1] - speed];
      return before > 0 && after <= 0 ? [lerp(speeds[i], speed, before / (before - after))] : [];
    });
  return columns(sweep, sweep.frequencies)
    .flatMap(crossings)
    .sort((a, b) => a - b);
}

function view(finished: FinishedCase): ResultGroup {
  const sweep = artefactOf(finished, 'rotarySweep');
  const axes = [{ name: 'frequency', unit: 'Hz', values: sweep.speeds }];
  const amplitudes = sweep.amplitudes ? columns(sweep, sweep.amplitudes) : [];
  return group({
    speed: channel('Hz', axes, sweep.speeds),
    frequencies: columns(sweep, sweep.frequencies).map((values) => channel('Hz', axes, values)),
    criticalSpeeds: criticalSpeeds(sweep),
    ...Object.fromEntries(amplitudes.map((values, k) => [AMPLITUDES[k], channel(k < 2 ? 'm' : 'rad', axes, values)])),
  });
}

function plots(finished: FinishedCase, suffix: string): ReportBlock[] {
  const sweep = artefactOf(finished, 'rotarySweep');
  const [x, xLabel] = [Array.from(sweep.speeds, (speed) => RPM * speed), 'rotary speed [rpm]'];
  const modes = columns(sweep, sweep.frequencies).map((values, i) => ({ name: `mode ${i + 1}`, x, y: [...values] }));
  const amplitudes = (sweep.amplitudes ? columns(sweep, sweep.amplitudes) : []).map((values, k) => ({
    name: `${AMPLITUDES[k]} [${k < 2 ? 'mm' : 'mrad'}]`,
    x,
    y: Array.from(values, (value) => 1000 * value),
  }));
  return [
    {
      kind: 'plot',
      title: `Frequencies against speed${suffix}`,
      xLabel,
      yLabel: 'frequency [Hz]',
      series: [...modes, { name: 'once a turn', x, y: [...sweep.speeds], style: 'dashed' }],
    },
    ...(sweep.amplitudes
      ? [
          {
            kind: 'plot',
            title: `Forced response${suffix}`,
            xLabel,
            yLabel: 'largest amplitude',
            series: amplitudes,
          } as const,
        ]
      : []),
  ];
}

export const rotarySweep: StageDefinition<RotarySweepOptions> = {
  name: 'rotary-sweep',
  role: 'starts',
  takes: [],
  makes: ['rotarySweep'],
  reads: DRILLING_PARTS,
  results: {
    speed: 'The rotary speeds in Hz, which are the axis of every channel.',
    frequencies: 'frequencies[i]: the natural frequencies in Hz, ascending at each speed.',
    criticalSpeeds: 'The speeds in the range, in Hz, at which one of those frequencies equals the speed.',
    lateral: 'With an excitation: the largest amplitude across the hole.',
    axial: 'Likewise along it.',
    torsional: 'Likewise of the twist.',
  },
  check,
  startBatch:
    ({ progress }) =>
    (request) =>
      run(request, progress),
  view,
  headline([first]) {
    const sweep = artefactOf(first, 'rotarySweep');
    const critical = criticalSpeeds(sweep).at(0);
    return `lowest frequency ${rounded(sweep.frequencies[0])} Hz; ${critical === undefined ? 'no critical speed in the range' : `first critical speed ${rounded(RPM * critical, 3)} rpm`}`;
  },
  report: (cases) => [
    ...cases
      .slice(0, MOST_PLOTTED)
      .flatMap((finished) => plots(finished, cases.length > 1 ? ` (${caseName(finished)})` : '')),
    assumptionsBlock(artefactOf(cases[0], 'rotarySweep').assumptions),
  ],
};
