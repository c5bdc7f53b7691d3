import { InputError, type Problem } from "@rolegrid/shared/input-error";
import { expose } from "comlink";
import { JOBS } from "./jobs";
import { Replica, type Subject } from "./replica";

export type JobName = keyof typeof JOBS;
export type DetailsOf<Name extends JobName> = (typeof JOBS)[Name] extends (
  subject: Subject,
  ...details: infer Details
) => unknown
  ? Details
  : never;
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export class Analyst extends Replica {
  /** A refusal is returned, because a thrown error would arrive without its remedy. */
  async run(name: JobName, details: unknown[]): Promise<{ result: object } | { problems: readonly Problem[] }> {
    try {
      return { result: await Reflect.apply(JOBS[name], undefined, [this.subject, ...details]) };
    } catch (error) {
      if (error instanceof InputError) return { problems: error.problems };
      throw error;
    }
  }
}

expose(new Analyst());
