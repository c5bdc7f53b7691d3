import type { InferResponseType } from "hono/client";
import { call, matrixApi } from "~/entities/api/client";
import { change, liveQuery } from "~/entities/api/live";

export type Dismissal = InferResponseType<typeof matrixApi.dismissals.$get>["dismissals"][number];

export const dismissalsQuery = (slug: string) =>
  liveQuery(["dismissals", slug], () => call(matrixApi.dismissals.$get({ param: { slug } })));

/** Dismisses a finding. A null reason brings it back. */
export function setDismissal(
  slug: string,
  { id, message }: { id: string; message: string },
  reason: string | null,
): Promise<unknown> {
  const json = { reason, finding: message.slice(0, 1000) };
  return change(matrixApi.dismissals[":id"].$put({ param: { slug, id }, json }));
}
