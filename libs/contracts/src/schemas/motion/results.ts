import * as S from 'effect/Schema';
import { floats, listOf, number, numbers, optional, struct } from '../fields.ts';

export const LineEnvelope = struct('The extremes of the tension along a line, over every step of the record.', {
  id: S.String,
  position: floats('Unstretched distances from its start, in m.'),
  max: floats('Highest, in N.'),
  min: floats('Lowest.'),
});
export type LineEnvelope = typeof LineEnvelope.Type;

export const Replay = struct('Frames of the motion, for the report.', {
  lines: numbers('The number of points on each member, rigid arm and line.'),
  times: floats("From the stage's start."),
  points: floats('By frame and point: x, y and z.'),
  tensions: floats('By frame and point; empty if there are no lines.'),
});
export type Replay = typeof Replay.Type;

export const Motion = struct('What a dynamic analysis adds to its response.', {
  envelopes: listOf(LineEnvelope, 'One for each line.'),
  breaks: listOf(S.Struct({ line: S.String, time: number('s', "From the stage's start.") }), 'The lines that parted.'),
  replay: optional(Replay),
});
