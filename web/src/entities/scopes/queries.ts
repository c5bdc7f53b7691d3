import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import { call, matrixApi } from "~/entities/api/client";

/** The first locations in which members hold roles now, and whose name contains `text`. */
export const locationSearchQuery = (slug: string, membersChangedAt: number | null, text: string) =>
  queryOptions({
    queryKey: ["location-search", slug, membersChangedAt, text],
    queryFn: () => call(matrixApi.locations.$get({ param: { slug }, query: { text } })),
    placeholderData: keepPreviousData,
  });
