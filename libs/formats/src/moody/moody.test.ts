import { InputError, plain } from '@seawright/contracts';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { moody } from './moody.ts';

const DECK = readFileSync(new URL('../../../../test/fixtures/decks/moody.m', import.meta.url), 'utf8');

function read(text: string, others: Record<string, string> = {}) {
  const fileOf = (path: string, content: string) => ({
    path,
    text: content,
    open: (name: string) => {
      if (!(name in others)) throw new InputError([{ message: 'Absent.' }]);
      return fileOf(name, others[name]);
    },
  });
  expect(moody.recognises(fileOf('deck', text))).toBe(true);
  const { model, warnings } = moody.read(fileOf('deck', text));
  return { model: plain(model), said: warnings.map(({ message, remedy }) => `${message} ${remedy}`).join('\n') };
}

describe('a MoodyCore deck', () => {
  const { model, said } = read(DECK);

  it('is lowered to a surface at z = 0, with slaves placed by their body', () => {
    expect(model.nodes).toMatchObject({ 1: [0, 0, -30], 4: [60, 0, -9] });
    expect(model.environment).toMatchObject({
      water: { depth: 30 },
      waves: { type: 'airy', height: 1, heading: 30, ramp: 6 },
    });
    expect(said).toContain('Every z is 30 m less');
  });

  it("keeps each cable's buoyancy, drag and ground force", () => {
    const { diameter, Cd, CdAxial } = model.lineTypes[1];
    expect((Math.PI * diameter ** 2) / 4).toBeCloseTo(7.8 / 7800, 12);
    expect(Cd * diameter).toBeCloseTo(2.4 * 0.02, 12);
    expect(CdAxial * Math.PI * diameter).toBeCloseTo(1.1 * 0.02, 12);
    expect(model.environment.seabed.stiffness * diameter).toBeCloseTo(2e6 * 0.02, 6);
    expect(model.environment.seabed.damping * diameter).toBeCloseTo(Math.sqrt(2e6 * 0.02 * 7.8), 6);
  });

  it('inherits from a source, and takes the first definition', () => {
    expect(model.lines[2]).toEqual({ nodes: ['2', '4'], type: '2', length: 24, segments: 6, element: 'dg' });
  });

  it('lists what it does not carry over', () => {
    expect(said).toContain(
      'motions: [{ nodes: [5], ux: { amplitude: 0.3, period: 4, phase: 0, ramp: 4 }, until: 20, fade: 2 }]',
    );
    expect(read(`${DECK}\nbc2.colour = 3`).said).toContain('bc2.colour is not carried over');
    expect(model.groups).toEqual({ coupled: ['5'] });
  });
});

const SPRING = {
  vertexLocations: [
    [1, 0, 0, -9],
    [2, 1, 0, -9],
  ],
  component1: { vertex0: 1, vertex1: 2, file: 'table.txt' },
  bc1: { vertex: 1 },
};

it('reads JSON, and a table from a file', () => {
  const { model } = read(JSON.stringify(SPRING, null, 1), { 'table.txt': '0 0 10\n-1 0 5\n1 2 7\n' });
  expect(model.connectors[1].table).toEqual({
    lengths: [0, 10],
    speeds: [-1, 1],
    tensions: [
      [0, 5],
      [2, 7],
    ],
  });
});

it('holds a hydrobody whose coefficients are absent', () => {
  const { model, said } = read(
    'vertexLocations = [1 0 0 -9]\nhydroBody1 = { vertex = 1; mass = 5; hydroData = "./nemoh" }',
  );
  expect(model.bodies.hydroBody1.free).toEqual([]);
  expect(said).toContain('hydroBody1 is held fixed, as its coefficient files in "./nemoh" are absent');
});

it.each([
  ['length = 43', 'length = 4x3', 'deck:19:63: cable1.length is "4x3"'],
  ['vertex1 = 2; length', 'vertex1 = 9; length', 'There is no vertex 9'],
  ['mesh.N = 6 }', 'mesh.N = 6', 'deck:19:10: This "{" is never closed'],
  ['source = cable1', 'source = cable2', 'is its own source'],
  ['mass = 300; ', '', 'rb1 has no mass'],
  ['2 [40 0 8];', '2 [40 8];', 'vertexLocations has 19 numbers'],
])('refuses %s changed to %s', (from, to, message) => {
  expect(() => read(DECK.replace(from, to))).toThrow(message);
});
