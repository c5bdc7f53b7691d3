import type { InferResponseType } from "hono/client";
import { call, matrixApi } from "~/entities/api/client";
import { invalidateAfter, polledQuery } from "~/entities/api/query-client";

export type Dismissal = InferResponseType<typeof matrixApi.dismissals.$get>["dismissals"][number];

export const dismissalsQuery = (slug: string) =>
  polledQuery(["dismissals", slug], () => call(matrixApi.dismissals.$get({ param: { slug } })));

/** Dismisses a finding. A null reason brings it back. */
export function setDismissal(
  slug: string,
  { id, message }: { id: string; message: string },
  reason: string | null,
): Promise<unknown> {
  const json = { reason, finding: message.slice(0, 1000) };
  return invalidateAfter(
    call(matrixApi.dismissals[":id"].$put({ param: { slug, id }, json })),
    dismissalsQuery(slug).queryKey,
  );
}
