// What a plugin makes for a family is checked here, so that the modules can trust it.
import type { PluginFamily, PluginMembers } from '@seawright/contracts';
import { badReply } from '@seawright/workflow';
import { guarded } from './stage.ts';

type Fields = Readonly<Record<string, unknown>>;

const shown = (value: unknown): string =>
  typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');

/** Reads the parts of one plugin's replies. Its methods throw `InputError`, which names the plugin and the field. */
class ReplyReader {
  constructor(private readonly who: string) {}

  refuse(field: string, wanted: string, value: unknown): never {
    throw badReply(this.who, `"${field}" must be ${wanted}, not ${shown(value)}`);
  }

  fields(field: string, value: unknown, known?: readonly string[]): Fields {
    if (typeof value !== 'object' || value === null || value instanceof Promise) this.refuse(field, 'an object', value);
    const unknown = known && Object.keys(value).find((key) => !known.includes(key));
    if (known && unknown !== undefined)
      throw badReply(this.who, `it has "${unknown}", which is none of ${known.join(', ')}`);
    return value as Fields;
  }

  number(field: string, value: unknown, least = -Infinity): number {
    if (Number.isFinite(value) && (value as number) >= least) return value as number;
    return this.refuse(field, least === 0 ? 'a finite number from 0 up' : 'a finite number', value);
  }

  numbers(field: string, value: unknown, least?: number): Readonly<Record<string, number>> {
    for (const [name, entry] of Object.entries(this.fields(field, value)))
      this.number(`${field}.${name}`, entry, least);
    return value as Record<string, number>;
  }

  pair(field: string, value: unknown, least?: number): number[] {
    if (!Array.isArray(value) || value.length !== 2) this.refuse(field, 'a pair of numbers', value);
    return value.map((entry, i) => this.number(`${field}[${i}]`, entry, least));
  }

  text(field: string, value: unknown): string {
    return typeof value === 'string' ? value : this.refuse(field, 'text', value);
  }

  texts(field: string, value: unknown): string[] {
    return Array.isArray(value)
      ? value.map((entry, i) => this.text(`${field}[${i}]`, entry))
      : this.refuse(field, 'a list', value);
  }

  curve(field: string, value: unknown): number[][] {
    if (!Array.isArray(value) || value.length === 0) this.refuse(field, 'a list of points', value);
    const points = value.map((point, i) => this.pair(`${field}[${i}]`, point, 0));
    const late = points.findIndex(([movement, force], i) =>
      i === 0 ? movement === 0 && force > 0 : movement <= points[i - 1][0],
    );
    return late < 0 ? points : this.refuse(`${field}[${late}]`, 'further on than the point before it', points[late]);
  }

  method(owner: Fields, name: string): (...given: unknown[]) => unknown {
    const method = owner[name];
    if (typeof method !== 'function') this.refuse(name, 'a function', method);
    return (...given) => guarded(this.who, () => method.apply(owner, given));
  }
}

const FAMILIES: { [Family in PluginFamily]: (made: unknown, read: ReplyReader) => PluginMembers[Family] } = {
  waveTheories(made, read) {
    const theory = read.fields('make()', made);
    const [elevation, velocity] = [read.method(theory, 'elevation'), read.method(theory, 'velocity')];
    const length = read.number('length', theory.length, 0);
    if (length === 0) read.refuse('length', 'above 0', length);
    return {
      length,
      elevation: (phase) => read.number('elevation()', elevation(phase)),
      velocity: (phase, z) => read.pair('velocity()', velocity(phase, z)),
    };
  },
  soilLaws(made, read) {
    const { py, tz, qz } = read.fields('make()', made, ['py', 'tz', 'qz']);
    return { py: read.curve('py', py), tz: read.curve('tz', tz), qz: qz === undefined ? qz : read.curve('qz', qz) };
  },
  materialLaws(made, read) {
    const tension = read.method(read.fields('make()', made), 'tension');
    if (tension(0) !== 0) read.refuse('tension(0)', '0', tension(0));
    return { tension: (strain) => read.number('tension()', tension(strain)) };
  },
  designCodes(made, read) {
    const code = read.fields('make()', made);
    const [check, validity] = [read.method(code, 'check'), code.validity ? read.method(code, 'validity') : () => []];
    return {
      name: read.text('name', code.name),
      edition: read.text('edition', code.edition),
      assumptions: read.texts('assumptions', code.assumptions ?? []),
      validity: (tube) => read.texts('validity()', validity(tube)),
      check(tube, forces) {
        const reply = read.fields('check()', check(tube, forces), ['ratios', 'values']);
        const ratios = read.numbers('ratios', reply.ratios, 0);
        if (Object.keys(ratios).length === 0) read.refuse('ratios', 'one ratio at least', ratios);
        return { ratios, values: read.numbers('values', reply.values ?? {}) };
      },
    };
  },
};

export const checkedMember = (family: PluginFamily, who: string, made: unknown): unknown =>
  FAMILIES[family](made, new ReplyReader(who));
