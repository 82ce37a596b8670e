export interface CycleCount {
  readonly ranges: Float64Array;
  /** 1 for a whole cycle, 0.5 for a half. */
  readonly counts: Float64Array;
}

/** The ends of a history and its peaks and troughs, without repeated values. */
function turningValues(history: ArrayLike<number>): Float64Array {
  const turns = new Float64Array(history.length);
  let count = 0;
  for (let i = 0; i < history.length; i++) {
    const value = history[i];
    if (count > 0 && value === turns[count - 1]) continue;
    if (count > 1 && value > turns[count - 1] === turns[count - 1] > turns[count - 2]) count--;
    turns[count++] = value;
  }
  return turns.subarray(0, count);
}

/** The three-point rule of ASTM E1049, in one pass. The ranges that stay open count as half cycles. */
export function rainflow(history: ArrayLike<number>): CycleCount {
  // The stack never outgrows the part already read, so it shares the array.
  const stack = turningValues(history);
  const ranges = new Float64Array(stack.length);
  const counts = new Float64Array(stack.length).fill(0.5);
  let [bottom, top, found] = [0, 0, 0];
  for (let read = 0; read < stack.length; read++) {
    const latest = (stack[top++] = stack[read]);
    while (top - bottom >= 3) {
      const before = Math.abs(stack[top - 2] - stack[top - 3]);
      if (Math.abs(latest - stack[top - 2]) < before) break;
      if (top - bottom === 3) {
        bottom++;
      } else {
        counts[found] = 1;
        top -= 2;
        stack[top - 1] = latest;
      }
      ranges[found++] = before;
    }
  }
  for (let i = bottom + 1; i < top; i++) ranges[found++] = Math.abs(stack[i] - stack[i - 1]);
  return { ranges: ranges.subarray(0, found), counts: counts.subarray(0, found) };
}

/** One period of a history that repeats, read from its highest value round to it again, so that every cycle closes. */
export function periodicRainflow(period: Float64Array): CycleCount {
  const highest = period.reduce((best, value, i) => (value > period[best] ? i : best), 0);
  return rainflow(Float64Array.from({ length: period.length + 1 }, (_, i) => period[(highest + i) % period.length]));
}
