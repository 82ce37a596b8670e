import type { Waves } from '@seawright/contracts';
import { AiryWave } from './airy.ts';
import type { WaveField, WaveSetting } from './wave-field.ts';

type Theory<Type> = new (waves: Extract<Waves, { type: Type }>, setting: WaveSetting) => WaveField;

const THEORIES: { readonly [Type in Waves['type']]: Theory<Type> } = {
  airy: AiryWave,
};

export function waveFieldOf(waves: Waves, setting: WaveSetting): WaveField {
  return new THEORIES[waves.type](waves, setting);
}
