import { runReviewCalendar } from "../access-reviews/calendar";
import { runDueDeployments } from "../deployments/scheduler";
import { SECOND } from "../durations";
import { Courier } from "../outbox/courier";
import { dropOldUsage } from "../usage/retention";
import type { Services } from "./routing";

/** Does whatever is due. All its state is in the database. Returns how to stop it. */
export function startBackgroundWork({ store, config, log }: Services): () => Promise<void> {
  const courier = new Courier(store, config.allowedAddresses);
  const jobs = [
    async () => runDueDeployments(store),
    () => courier.deliver(),
    async () => runReviewCalendar(store),
    async () => dropOldUsage(store),
  ];
  const timer = setInterval(() => {
    for (const job of jobs) job().catch((error) => log.error({ err: error }, "background work failed"));
  }, SECOND);
  return () => {
    clearInterval(timer);
    return courier.stop();
  };
}
