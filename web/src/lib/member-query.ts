import { queryOptions } from "@tanstack/react-query";
import { call, matrixApi } from "./api";
import { FIXED } from "./queries";

/** One member at a moment, or null if there was none with this id. */
export const memberQuery = (slug: string, id: string, at: number | null) =>
  queryOptions({
    ...FIXED,
    queryKey: ["member", slug, id, at],
    queryFn: async () =>
      (await call(matrixApi.members.search.$post({ param: { slug }, json: { id, at: at ?? undefined } }))).members[0] ??
      null,
  });
