import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasShared, SHARED } from './support/needs.ts';
import { cli, expectNear, folderWith, solve } from './support/running.ts';

const deck = (name) => join(SHARED, 'data/subdyn', name);
const STAGES = { mesh: { use: 'preprocess' }, modes: { use: 'modal', from: 'mesh', modes: 6 } };
const JACKET = [673882.7, -21.9016, [2.75548, 2.75548, 5.00434, 5.41333, 7.63426, 7.63426]];
const expectModes = (get, wanted, tolerance) =>
  wanted.forEach((frequency, i) => expectNear(get(`modes.frequencies[${i}]`), frequency, tolerance(i)));

describe.skipIf(!hasShared)("SubDyn's decks", () => {
  it.each([
    ['oc4-jacket-v1.dat', ...JACKET],
    ['oc4-jacket-recent.dat', ...JACKET],
    ['oc3-monopile-v1.dat', 285515.2, -5, [6.07269, 6.07269, 25.7256, 28.3203, 28.3203, 41.4733]],
    ['oc3-tripod-v1.dat', 858127.4, -23.5107, [4.04068, 4.04068, 4.05711, 4.07337, 4.07337, 4.09472]],
  ])("%s has SubDyn's mass, centre and frequencies", async (name, mass, centre, frequencies) => {
    const get = await solve(deck(name), STAGES);
    expectNear(get('mesh.mass'), mass, 1e-5);
    expectNear(get('mesh.centreOfMass[2]'), centre, 1e-4, 1);
    // SubDyn leaves shear out of its mass shapes, which tells most on the monopile's second bending pair.
    expectModes(get, frequencies, (i) => (name.includes('monopile') && (i === 3 || i === 4) ? 0.03 : 0.003));
  });

  it.each([
    ['oc4-jacket-v1.dat', { segments: 16 }, [2.7552, 2.7552, 5.0028, 5.4097, 7.6213, 7.6213], 3e-3],
    ['oc4-jacket-v1.dat', { theory: 'euler' }, [2.7675, 2.7675, 5.0931, 5.4948, 7.8026, 7.8026], 1e-4],
    ['oc3-monopile-v1.dat', { segments: 32 }, [6.08, 6.08, 25.693, 28.957, 28.957, 41.421], 1e-4],
  ])('%s with %j matches an independent calculation', async (name, change, frequencies, tolerance) => {
    expectModes(await solve([deck(name), { members: { '*': change } }], STAGES), frequencies, () => tolerance);
  });

  it('has the frequencies of the jacket with its interface tied', async () => {
    const get = await solve([deck('oc4-jacket-v1.dat'), { rigidLinks: { tp: 'interface' } }], STAGES);
    expectModes(get, [2.7568, 2.7568, 5.4163, 7.6399, 7.6399, 8.3561], () => 0.003);
  });

  it.each([
    ['oc4-jacket-v1.dat', 18.15, [8.81935e7, 1.99262e9, 1.02484e11, 8.45746e9, -2.23123e9]],
    ['oc3-monopile-v1.dat', 10, [3.53037e8, 7.83762e9, 1.14005e11, 2.66032e10, -5.29557e9]],
    ['oc3-tripod-v1.dat', 10, [3.00297e8, 1.8667e9, 6.25267e10, 6.65471e9, -3.01196e9]],
  ])("%s reduces to SubDyn's interface stiffness", async (name, z, expected) => {
    const K = (await solve(deck(name), { r: { use: 'reduce', point: [0, 0, z] } }))('r.stiffness');
    [K[0][0], K[2][2], K[4][4], K[5][5], K[0][4]].forEach((entry, i) => expectNear(entry, expected[i], 1e-4));
  });

  it("reduces the jacket to SubDyn's fixed-interface modes, which give back its tied frequencies", async () => {
    const get = await solve(deck('oc4-jacket-v1.dat'), { modes: { use: 'reduce', point: [0, 0, 18.15], modes: 100 } });
    expectModes(get, [7.33878, 7.33878, 8.35605, 8.97425, 9.09781, 9.52063], () => 0.003);
    [2.7568, 2.7568, 5.4163, 7.6399].forEach((frequency, i) =>
      expectNear(get(`modes.reducedFrequencies[${i}]`), frequency, 0.003),
    );
  });

  it('become model files that give the same results', async () => {
    const { stdout, stderr } = cli(['import', deck('oc3-tripod-v1.dat')]);
    expect(stderr).toContain('Not carried over');
    const [direct, converted] = [
      await solve(deck('oc3-tripod-v1.dat'), STAGES),
      await solve(join(folderWith({ 'm.yaml': stdout }), 'm.yaml'), STAGES),
    ];
    expect(converted('modes.frequencies')).toEqual(direct('modes.frequencies'));
  });

  it('stand on the springs of their soil file where joints are not locked', async () => {
    const text = readFileSync(deck('oc4-jacket-recent.dat'), 'utf8').replace(/(\s+1){6}(\s+"OC4)/g, ' 0 0 0 0 0 0$2');
    const folder = folderWith({
      'deck.dat': text,
      'OC4_Jacket_SD_SSI.txt': readFileSync(deck('OC4_Jacket_SD_SSI.txt')),
    });
    const get = await solve([join(folder, 'deck.dat'), { loadCases: { push: [{ node: 53, force: [1e6, 0, 0] }] } }], {
      s: { use: 'static' },
    });
    expectNear(get('s.reactions.61.fx'), -get('5.04e8 * s.nodes.61.ux - 1.98e9 * s.nodes.61.ry'), 1e-8);
  });
});
