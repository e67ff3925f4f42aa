import type { Highs, HighsCallbackMap, Model, ModelData } from "highs";

export interface Variable {
  readonly name: string;
  readonly gain: number;
  readonly binary: boolean;
}

export type Term = readonly [coefficient: number, variable: number];

export interface Constraint {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly relation: "=" | "<=";
  readonly constant: number;
}

/** Maximise the sum of gain × variable, over variables that are binary or at least 0. Names are ours, never a user's. */
export interface LinearModel {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
}

/** Runs `use` on a silent HiGHS model, and frees the model's memory afterwards. */
export function withModel<Result>(highs: Highs, data: ModelData | undefined, use: (model: Model) => Result): Result {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    if (data) model.passModel(data);
    return use(model);
  } finally {
    model.dispose();
  }
}

/** A callback that stops HiGHS. */
export const interruptWhen =
  (mustStop: () => boolean) =>
  (event: { interrupt: () => void }): undefined => {
    if (mustStop()) event.interrupt();
  };

/** Runs a model. When HiGHS gives up on its numbers, the search goes on without that answer. */
export function statusOfRun(highs: Highs, model: Model, callbacks: HighsCallbackMap): number {
  try {
    return model.run(callbacks).modelStatus;
  } catch (error) {
    if (error instanceof highs.errors.HighsError && error.operation === "run")
      return highs.constants.modelStatus.solveError;
    throw error;
  }
}

export function modelData(highs: Highs, { variables, constraints }: LinearModel): ModelData {
  const [starts, indices, values] = [[0], [] as number[], [] as number[]];
  for (const { terms } of constraints) {
    for (const [coefficient, variable] of terms) {
      if (coefficient === 0) continue;
      indices.push(variable);
      values.push(coefficient);
    }
    starts.push(indices.length);
  }
  const size = { numCols: variables.length, numRows: constraints.length };
  return {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colNames: variables.map(({ name }) => name),
    colCost: variables.map(({ gain }) => gain),
    colLower: variables.map(() => 0),
    colUpper: variables.map(({ binary }) => (binary ? 1 : highs.infinity)),
    integrality: variables.map(({ binary }) => (binary ? 1 : 0)),
    rowNames: constraints.map(({ name }) => name),
    rowLower: constraints.map(({ relation, constant }) => (relation === "=" ? constant : -highs.infinity)),
    rowUpper: constraints.map(({ constant }) => constant),
    matrix: { format: "csr", ...size, starts, indices, values },
  };
}
