import { runDueDeployments } from "../deployments/scheduler";
import { SECOND } from "../durations";
import { Courier } from "../outbox/courier";
import type { Services } from "./routing";

/** Runs scheduled deployments and empties the outbox. All its state is in the database. Returns how to stop it. */
export function startBackgroundWork({ store, config, log }: Services): () => Promise<void> {
  const courier = new Courier(store, config.allowedAddresses);
  const jobs = [async () => runDueDeployments(store), () => courier.deliver()];
  const timer = setInterval(() => {
    for (const job of jobs) job().catch((error) => log.error({ err: error }, "background work failed"));
  }, SECOND);
  return () => {
    clearInterval(timer);
    return courier.stop();
  };
}
