import { InputError } from "@rolegrid/shared/input-error";
import type { Member } from "@rolegrid/shared/members/member";
import { exceptedMemberIds } from "@rolegrid/shared/rules/violation";
import { type Remote, wrap } from "comlink";
import { memberQuery, queryClient } from "~/entities/api/queries";
import type { Sides } from "./sides";
import type { DetailsOf, JobName, ResultOf, RunInWorker } from "./worker";
import { diffInput, EMPTY_INPUT, type WorkerInput } from "./worker-input";

const STOPPED = { message: "This could not be worked out in the page.", remedy: "Reload it. Your edits are kept." };

interface Thread {
  run: Remote<RunInWorker>;
  /** The input that the worker has a copy of. */
  sent: WorkerInput;
  /** Rejects if the worker cannot start, which leaves every call unanswered. */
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
      reject(new InputError(STOPPED));
    };
  });
  return { run: wrap<RunInWorker>(worker), sent: EMPTY_INPUT, failure };
}

/** The members whom exceptions name. The exception of one who cannot be fetched does not count. */
async function namedMembers(slug: string, { before, after, memberSnapshot: { at } }: Sides): Promise<Member[]> {
  const ids = at === null ? [] : exceptedMemberIds(before, after);
  const members = await Promise.all(
    ids.map((id) => queryClient.fetchQuery(memberQuery(slug, id, at)).catch(() => null)),
  );
  return members.filter((member) => member !== null);
}

/** Runs one of `JOBS` in the worker, after those before it. A job that is aborted while it waits is skipped. */
export function runJob<Name extends JobName>(
  job: { slug: string; sides: Sides; name: Name; details: DetailsOf<Name> },
  signal?: AbortSignal,
): Promise<ResultOf<Name>> {
  const { before, after, memberSnapshot } = job.sides;
  async function run(worker: Thread): Promise<ResultOf<Name>> {
    const named = await namedMembers(job.slug, job.sides);
    const input = { before, after, members: { roleSets: memberSnapshot.roleSets, named } };
    const patch = diffInput(worker.sent, input);
    worker.sent = input;
    const reply = await worker.run(patch, job.name, job.details);
    if ("problems" in reply) throw new InputError(reply.problems);
    return reply.result as ResultOf<Name>;
  }
  const result = queue.then(() => {
    signal?.throwIfAborted();
    thread ??= startThread();
    return Promise.race([run(thread), thread.failure]);
  });
  queue = result.catch(() => {});
  return result;
}
