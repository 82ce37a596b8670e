// The moorings of OC3-Hywind (Jonkman, 2010) in surge. SEAWRIGHT_BENCH_MOORDYN is peers/moordyn-surge.cpp with MoorDyn 2.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seconds, shown, type Comparison, type Suite } from '../measure.ts';
import { askPeer } from '../peers.ts';
import { wholeRun } from '../whole-run.ts';

interface Tensions {
  readonly max: number;
  readonly min: number;
  readonly std: number;
}

interface Setting {
  readonly segments: number;
  readonly BA: number;
  readonly duration: number;
  /** MoorDyn's quickest that meets the values. */
  readonly scheme: string;
  readonly step: number;
  /** MoorDyn's own at 200 segments, in N. */
  readonly expected: Tensions;
}

const CONVERGED: Setting = {
  segments: 40,
  BA: 6.236e6,
  duration: 10_800,
  scheme: 'Euler',
  step: 0.00125,
  expected: { max: 1782.0e3, min: 148.8e3, std: 587.1e3 },
};
const FINE: Setting = {
  segments: 200,
  BA: -0.8,
  duration: 600,
  scheme: 'midpoint5',
  step: 0.005,
  expected: { max: 1797.6e3, min: 140.8e3, std: 589.1e3 },
};
const ALLOWED = { share: 0.005, min: 10e3 };
/** The statistics are of this much at the end, in seconds. */
const WINDOW = 60;
const COUPLING_STEP = 0.01;
/** MoorDyn's steps are fixed, so that its time is in proportion. Unless asked, it runs this share of a case at most. */
const PEER_SECONDS = { converged: 1080, fine: 180 };
const STORM = { type: 'jonswap', Hs: 8, Tp: 12, ramp: 24 };
const MEGABYTES = 300;

function deckOf({ segments, BA, scheme, step }: Setting): string {
  const section = (title: string, ...rows: string[]): string => [`----- ${title} -----`, ...rows].join('\n');
  const points = [
    'Fixed 853.87 0 -320',
    'Fixed -426.94 739.47 -320',
    'Fixed -426.94 -739.47 -320',
    'Coupled 5.2 0 -70',
    'Coupled -2.6 4.5 -70',
    'Coupled -2.6 -4.5 -70',
  ];
  return [
    section('MoorDyn input', 'OC3-Hywind'),
    section(
      'LINE TYPES',
      'TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx',
      '(-) (m) (kg/m) (N) (N-s) (N-m^2) (-) (-) (-) (-)',
      `main 0.09 77.7066 384.243e6 ${BA} 0 1.6 1 0.1 0`,
    ),
    section(
      'POINTS',
      'ID Type X Y Z Mass Volume CdA Ca',
      '(#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)',
      ...points.map((point, i) => `${i + 1} ${point} 0 0 0 0`),
    ),
    section(
      'LINES',
      'ID LineType AttachA AttachB UnstrLen NumSegs Outputs',
      '(#) (-) (#) (#) (m) (-) (-)',
      ...[1, 2, 3].map((id) => `${id} main ${id} ${id + 3} 902.2 ${segments} -`),
    ),
    section(
      'OPTIONS',
      `${step} dtM`,
      `${scheme} tScheme`,
      '3e6 kBot',
      '3e5 cBot',
      '1025 WtrDnsty',
      '320 WtrDpth',
      '0 TmaxIC',
      '1 disableOutTime',
      '1 disableOutput',
    ),
    section('end'),
    '',
  ].join('\n');
}

function ours(scratch: string, name: string, setting: Setting, more: object = {}) {
  const { duration } = setting;
  writeFileSync(join(scratch, `${name}.dat`), deckOf(setting));
  const motions = [{ nodes: 'coupled', ux: { amplitude: 5, period: 12, ramp: 24 } }];
  const run = wholeRun(scratch, name, {
    model: `${name}.dat`,
    stages: { surge: { use: 'dynamic', duration, motions, record: { from: duration - WINDOW, every: 0.05 }, ...more } },
    outputs: Object.fromEntries(['max', 'min', 'std'].map((of) => [of, `=${of}(stages.surge.lines["1"].end.tension)`])),
  });
  return {
    ...run,
    tensions: (JSON.parse(readFileSync(join(scratch, name, 'summary.json'), 'utf8')) as { outputs: Tensions }).outputs,
  };
}

function errorsOf({ max, min, std }: Tensions, { expected }: Setting): { text: string; met: boolean } {
  const [ofMax, ofMin, ofStd] = [max / expected.max - 1, min - expected.min, std / expected.std - 1];
  const met = Math.max(Math.abs(ofMax), Math.abs(ofStd)) <= ALLOWED.share && Math.abs(ofMin) <= ALLOWED.min;
  return {
    met,
    text: `max ${(100 * ofMax).toFixed(2)}%, min ${(ofMin / 1e3).toFixed(1)} kN, std ${(100 * ofStd).toFixed(2)}%${met ? '' : ', OUT OF TOLERANCE'}`,
  };
}

function besidePeer(
  scratch: string,
  name: keyof typeof PEER_SECONDS,
  title: string,
  setting: Setting,
  atMost: number,
): Comparison {
  const own = ours(scratch, name, setting);
  const errors = errorsOf(own.tensions, setting);
  const duration = process.env.SEAWRIGHT_BENCH_LONG ? setting.duration : PEER_SECONDS[name];
  let reply: Tensions | undefined;
  const took =
    (setting.duration / duration) *
    seconds(
      () =>
        (reply = askPeer<Tensions>('MOORDYN', join(scratch, `${name}.dat`), String(duration), String(COUPLING_STEP))),
    );
  const scaled = duration < setting.duration ? `, from ${duration} s of it` : '';
  const theirs = reply
    ? `; MoorDyn ${shown(took)}${scaled} (${errorsOf(reply, setting).text}); ${(took / own.seconds).toFixed(1)} times as fast`
    : '';
  return {
    name: title,
    detail: `ours ${shown(own.seconds)} (${errors.text})${theirs}`,
    ratio: reply && (errors.met ? own.seconds / took : Infinity),
    atMost,
  };
}

export const suite: Suite = {
  name: 'line-dynamics',
  *run(scratch) {
    yield besidePeer(scratch, 'converged', "Three hours at converged values, over MoorDyn's time", CONVERGED, 1 / 20);
    yield besidePeer(scratch, 'fine', "200 segments a line for 600 s, over MoorDyn's time", FINE, 1 / 10);
    const record = { every: 0.2 };
    const [still, storm] = [
      ours(scratch, 'still', CONVERGED, { record }),
      ours(scratch, 'storm', CONVERGED, { record, environment: { waves: STORM } }),
    ];
    const detail = `${shown(storm.seconds)} against ${shown(still.seconds)}, both recorded throughout`;
    yield {
      name: 'Three hours in an irregular sea, over still water',
      detail,
      ratio: storm.seconds / still.seconds,
      atMost: 3,
    };
    yield {
      name: `Its memory, over ${MEGABYTES} MB`,
      detail: `${storm.megabytes.toFixed(0)} MB`,
      ratio: storm.megabytes / MEGABYTES,
      atMost: 1,
    };
  },
};
