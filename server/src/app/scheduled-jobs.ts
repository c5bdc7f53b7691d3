import { runDueAccessReviews } from "../features/access-reviews/scheduler";
import { deleteStagedReviews } from "../features/access-reviews/store";
import { runDueDeployments } from "../features/deployments/scheduler";
import { DeliveryQueue } from "../features/notifications/delivery";
import { dropOldUsage } from "../features/usage/retention";
import { deleteStagedUsage } from "../features/usage/store";
import type { Db } from "../platform/db/connection";
import { deleteAbandonedStagings } from "../platform/db/staging";
import { SECOND } from "../platform/durations";
import type { Services } from "../platform/http/routing";
import { areWritesPaused } from "../platform/http/write-pause";

/** Deletes what failed or crashed staged writes left behind. Every feature that calls `staged` must be listed here. */
export function cleanUpStagedWrites(db: Db, now = Date.now()): Promise<void> {
  const deleteRows = async (stagingId: number): Promise<void> => {
    await deleteStagedReviews(db, stagingId);
    await deleteStagedUsage(db, stagingId);
  };
  return deleteAbandonedStagings(db, deleteRows, now);
}

/** Runs each job once a second, unless its last run is still going. Returns a function that stops them. */
export function startScheduledJobs({ db, config, log }: Services): () => Promise<void> {
  const deliveryQueue = new DeliveryQueue(db, config.allowedAddresses);
  const jobs = [
    async () => runDueDeployments(db),
    () => deliveryQueue.deliver(),
    () => runDueAccessReviews(db),
    () => dropOldUsage(db),
    () => cleanUpStagedWrites(db),
  ];
  const running = new Map<unknown, Promise<unknown>>();
  const timer = setInterval(() => {
    if (areWritesPaused(db)) return;
    for (const job of jobs.filter((one) => !running.has(one))) {
      const run = job().catch((error) => log.error({ err: error }, "background work failed"));
      running.set(
        job,
        run.finally(() => running.delete(job)),
      );
    }
  }, SECOND);
  return async () => {
    clearInterval(timer);
    await Promise.all([deliveryQueue.stop(), ...running.values()]);
  };
}
