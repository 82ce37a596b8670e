import { radians } from '@seawright/numerics';
import type { SignalStore } from './signals.ts';
import { TabulatedFlow } from './tabulated-flow.ts';
import { SummedFlow, type TrainFlow } from './train-flow.ts';
import type { Train } from './trains.ts';

/** Up to this many components of a train are summed as they are. */
export const FEW = 12;

/** The flow of a train, with the direction of its travel. */
export interface DirectedFlow {
  readonly flow: TrainFlow;
  readonly cos: number;
  readonly sin: number;
}

/** Without a store for tables, the components are summed however many they are. */
export const directedFlow = (train: Train, depth: number, store?: SignalStore): DirectedFlow => ({
  flow: store && train.components.length > FEW ? new TabulatedFlow(train, depth, store) : new SummedFlow(train, depth),
  cos: Math.cos(radians(train.heading)),
  sin: Math.sin(radians(train.heading)),
});
