import { InputError } from "@rolegrid/shared/input-error";
import type { Member } from "@rolegrid/shared/members/member";
import { exceptedMemberIds } from "@rolegrid/shared/rules/violation";
import { type Remote, wrap } from "comlink";
import { queryClient } from "~/entities/api/query-client";
import { memberQuery } from "~/entities/members/queries";
import type { MatrixChange } from "./matrix-change";
import type { JobArgs, JobName, JobResult, RunInWorker } from "./worker";
import { diffInput, EMPTY_INPUT, type WorkerInput } from "./worker-input";

const WORKER_FAILED = {
  message: "This could not be worked out in the page.",
  remedy: "Reload it. Your edits are kept.",
};

interface Thread {
  run: Remote<RunInWorker>;
  /** The input that the worker has a copy of. */
  sent: WorkerInput;
  /** Rejects if the worker fails to load. Without it, calls to that worker would hang. */
  failure: Promise<never>;
}

let thread: Thread | undefined;
let queue: Promise<unknown> = Promise.resolve();

function startThread(): Thread {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => {
      worker.terminate();
      thread = undefined;
      reject(new InputError(WORKER_FAILED));
    };
  });
  return { run: wrap<RunInWorker>(worker), sent: EMPTY_INPUT, failure };
}

/** Fetches the members named in rule exceptions. If one cannot be fetched, that member's exception is not applied. */
async function namedMembers(slug: string, { before, after, memberSnapshot: { at } }: MatrixChange): Promise<Member[]> {
  const ids = at === null ? [] : exceptedMemberIds(before, after);
  const members = await Promise.all(
    ids.map((id) => queryClient.fetchQuery(memberQuery(slug, id, at)).catch(() => null)),
  );
  return members.filter((member) => member !== null);
}

/** Queues one of `JOBS` for the worker. A job that is aborted while it waits is skipped. */
export function runJob<Name extends JobName>(
  job: { slug: string; matrixChange: MatrixChange; name: Name; args: JobArgs<Name> },
  signal?: AbortSignal,
): Promise<JobResult<Name>> {
  const { before, after, memberSnapshot, now } = job.matrixChange;
  async function run(worker: Thread): Promise<JobResult<Name>> {
    const named = await namedMembers(job.slug, job.matrixChange);
    const input = { before, after, now, members: { roleSets: memberSnapshot.roleSets, named } };
    const patch = diffInput(worker.sent, input);
    worker.sent = input;
    const reply = await worker.run(patch, job.name, job.args);
    if ("problems" in reply) throw new InputError(reply.problems);
    return reply.result as JobResult<Name>;
  }
  const result = queue.then(() => {
    signal?.throwIfAborted();
    thread ??= startThread();
    return Promise.race([run(thread), thread.failure]);
  });
  queue = result.catch(() => {});
  return result;
}
