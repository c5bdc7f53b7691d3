import { runReviewCalendar } from "../access-reviews/calendar";
import { sweepStagings } from "../db/staging";
import { runDueDeployments } from "../deployments/scheduler";
import { SECOND } from "../durations";
import { Courier } from "../outbox/courier";
import { dropOldUsage } from "../usage/retention";
import type { Services } from "./routing";
import { areWritesPaused } from "./write-pause";

/** Does whatever is due. All its state is in the database. Returns how to stop it. */
export function startBackgroundWork({ store, config, log }: Services): () => Promise<void> {
  const courier = new Courier(store, config.allowedAddresses);
  const jobs = [
    async () => runDueDeployments(store),
    () => courier.deliver(),
    () => runReviewCalendar(store),
    () => dropOldUsage(store),
    () => sweepStagings(store),
  ];
  const running = new Map<unknown, Promise<unknown>>();
  const timer = setInterval(() => {
    if (areWritesPaused(store)) return;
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
    await Promise.all([courier.stop(), ...running.values()]);
  };
}
