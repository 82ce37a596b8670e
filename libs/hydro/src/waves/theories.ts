import type { RandomWaves, RegularWaves, Waves, WavesOf } from '@seawright/contracts';
import { AiryWave } from './airy.ts';
import { IrregularSea } from './irregular/irregular-sea.ts';
import { listedTrains, randomTrains } from './irregular/trains.ts';
import { PluginWave } from './plugin-wave.ts';
import { SteadyWave } from './steady-wave.ts';
import { stokesShape } from './stokes.ts';
import { streamFunctionShape } from './stream-function.ts';
import type { WaveField, WaveSetting } from './wave-field.ts';

type Theory<Type extends Waves['type']> = (waves: WavesOf<Type>, setting: WaveSetting) => WaveField;

const randomSea = (waves: RandomWaves, setting: WaveSetting): WaveField =>
  new IrregularSea(randomTrains(waves, setting), waves, setting);

const THEORIES: { readonly [Type in Waves['type']]: Theory<Type> } = {
  airy: (waves, setting) => new AiryWave(waves, setting),
  stokes: (waves, setting) => new SteadyWave(stokesShape(waves, setting), waves, setting),
  'stream-function': (waves, setting) => new SteadyWave(streamFunctionShape(waves, setting), waves, setting),
  plugin: (waves, setting) => new PluginWave(waves, setting),
  jonswap: randomSea,
  'pierson-moskowitz': randomSea,
  spectrum: randomSea,
  components: (waves, setting) => new IrregularSea(listedTrains(waves, setting), waves, setting),
};

export function waveFieldOf(waves: Waves, setting: WaveSetting): WaveField {
  return (THEORIES[waves.type] as Theory<Waves['type']>)(waves, setting);
}

export const isRegular = (waves: Waves): waves is RegularWaves => 'period' in waves;

export const isRandom = (waves: Waves): waves is RandomWaves => 'seed' in waves;
