// Former import paths. Delete this file once nothing imports it.
import { call } from "./client";
import { invalidateAfter, polledQuery } from "./query-client";

export { reviewQuery } from "~/entities/reviews/queries";
export { useMay } from "~/entities/session/queries";
export { useAction } from "~/lib/use-action";
export { POLL_MS } from "./query-client";

export const liveQuery: typeof polledQuery = (key, queryFn) => polledQuery(["live", ...key], queryFn);
export const change: typeof call = (request) =>
  invalidateAfter(call(request), ["live"], ["change-requests"], ["overview"], ["session"]);
