import { runReviewCalendar } from "../features/access-reviews/calendar";
import { runDueDeployments } from "../features/deployments/scheduler";
import { DeliveryQueue } from "../features/notifications/delivery";
import { dropOldUsage } from "../features/usage/retention";
import { sweepStagings } from "../platform/db/staging";
import { SECOND } from "../platform/durations";
import type { Services } from "../platform/http/routing";
import { areWritesPaused } from "../platform/http/write-pause";

/** Does whatever is due. All its state is in the database. Returns how to stop it. */
export function startBackgroundWork({ db, config, log }: Services): () => Promise<void> {
  const deliveryQueue = new DeliveryQueue(db, config.allowedAddresses);
  const jobs = [
    async () => runDueDeployments(db),
    () => deliveryQueue.deliver(),
    () => runReviewCalendar(db),
    () => dropOldUsage(db),
    () => sweepStagings(db),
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
