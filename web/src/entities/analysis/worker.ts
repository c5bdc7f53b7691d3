import { InputError, type Problem } from "@rolegrid/shared/input-error";
import { expose } from "comlink";
import { JOBS } from "./jobs";
import { EMPTY_INPUT, type InputPatch, patchInput, type WorkerInput } from "./worker-input";

export type JobName = keyof typeof JOBS;
export type JobArgs<Name extends JobName> = (typeof JOBS)[Name] extends (
  input: WorkerInput,
  ...args: infer Args
) => unknown
  ? Args
  : never;
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

let input = EMPTY_INPUT;

/** An `InputError` is returned as its problems, because an error thrown out of a worker keeps only its message. */
async function run(
  patch: InputPatch,
  name: JobName,
  args: unknown[],
): Promise<{ result: object } | { problems: readonly Problem[] }> {
  input = patchInput(input, patch);
  try {
    return { result: await Reflect.apply(JOBS[name], undefined, [input, ...args]) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

export type RunInWorker = typeof run;

expose(run);
