import { cantilever } from './tubes.ts';

/** Cases that share a mesh, a stage that follows them, and a check that gathers them. */
export const storm = {
  model: cantilever({
    a: [0, 0, -20],
    b: [0, 0, 8],
    D: 2,
    t: 0.04,
    environment: { water: { depth: 20 }, waves: { type: 'airy', height: 5, period: 9 } },
  }),
  stages: {
    storm: {
      use: 'static',
      matrix: { heading: [0, 30, 60, 90], H: [2, 4, 6] },
      environment: { waves: { heading: '=case.heading', height: '=case.H' } },
      phases: 4,
    },
    modes: { use: 'modal', from: 'storm', modes: 2 },
    members: { use: 'check-members', from: 'storm', code: 'iso-19902' },
  },
  outputs: { utilisation: '=stages.members.utilisation' },
};
