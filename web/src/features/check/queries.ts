import { queryOptions } from "@tanstack/react-query";
import { call, matrixApi } from "~/entities/api/client";

export const memberSuggestionsQuery = (slug: string, text: string) =>
  queryOptions({
    queryKey: ["member-choices", slug, text],
    queryFn: () => call(matrixApi.members.search.$post({ param: { slug }, json: { text, limit: 20 } })),
  });
