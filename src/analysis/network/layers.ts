/** Whole numbers from -127 to 127 with a scale for each row, as the model file stores them. */
export interface Matrix {
  columns: number;
  values: Int8Array;
  scales: Float32Array;
}

export interface Linear {
  weight: Matrix;
  bias: Float32Array;
}

/** A gated recurrent unit, with its gates in PyTorch's order: reset, update, new. */
export interface Gru {
  input: Linear;
  hidden: Linear;
}

export const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

/** Nearly all of the network's time goes here. Four rows share each read of the input, so rows come in fours. */
export function apply(
  { weight: { columns, values, scales }, bias }: Linear,
  input: Float32Array,
): Float32Array {
  const output = new Float32Array(bias.length);
  for (let row = 0; row < output.length; row += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let column = 0, at = row * columns; column < columns; column++, at++) {
      const value = input[column]!;
      a += values[at]! * value;
      b += values[at + columns]! * value;
      c += values[at + 2 * columns]! * value;
      d += values[at + 3 * columns]! * value;
    }
    output[row] = a * scales[row]! + bias[row]!;
    output[row + 1] = b * scales[row + 1]! + bias[row + 1]!;
    output[row + 2] = c * scales[row + 2]! + bias[row + 2]!;
    output[row + 3] = d * scales[row + 3]! + bias[row + 3]!;
  }
  return output;
}

export function sumOfRows({ columns, values, scales }: Matrix, rows: readonly number[]): Float32Array {
  const sum = new Float32Array(columns);
  for (const row of rows) {
    for (let column = 0; column < columns; column++)
      sum[column]! += values[row * columns + column]! * scales[row]!;
  }
  return sum;
}

export function weightedSum(vectors: readonly Float32Array[], weights: ArrayLike<number>): Float32Array {
  const sum = new Float32Array(vectors[0]?.length ?? 0);
  for (let index = 0; index < vectors.length; index++) {
    const vector = vectors[index]!;
    const weight = weights[index]!;
    if (weight > 0) for (let at = 0; at < sum.length; at++) sum[at]! += vector[at]! * weight;
  }
  return sum;
}

/** The dot product of `a` with the part of `b` that starts at `offset`. */
export function dot(a: Float32Array, b: Float32Array, offset = 0): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[offset + at]!;
  return sum;
}

export function joined(first: Float32Array, second: Float32Array): Float32Array {
  const whole = new Float32Array(first.length + second.length);
  whole.set(first);
  whole.set(second, first.length);
  return whole;
}

export function softmax(scores: Float32Array): Float32Array {
  const chances = new Float32Array(scores.length);
  let most = -Infinity;
  let sum = 0;
  for (let at = 0; at < scores.length; at++) most = Math.max(most, scores[at]!);
  for (let at = 0; at < scores.length; at++) sum += chances[at] = Math.exp(scores[at]! - most);
  for (let at = 0; at < scores.length; at++) chances[at]! /= sum;
  return chances;
}

/** The next state, given what the unit's `input` layer made of its input. */
export function gruStep({ hidden }: Gru, gates: Float32Array, state: Float32Array): Float32Array {
  const size = state.length;
  const own = apply(hidden, state);
  const next = new Float32Array(size);
  for (let at = 0; at < size; at++) {
    const reset = sigmoid(gates[at]! + own[at]!);
    const update = sigmoid(gates[size + at]! + own[size + at]!);
    const fresh = 2 * sigmoid(2 * (gates[2 * size + at]! + reset * own[2 * size + at]!)) - 1;
    next[at] = fresh + update * (state[at]! - fresh);
  }
  return next;
}

export function runGru(gru: Gru, inputs: readonly Float32Array[]): Float32Array[] {
  let state: Float32Array = new Float32Array(gru.hidden.weight.columns);
  return inputs.map((input) => (state = gruStep(gru, apply(gru.input, input), state)));
}
