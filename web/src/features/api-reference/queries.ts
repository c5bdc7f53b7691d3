import { queryOptions } from "@tanstack/react-query";
import { call } from "~/entities/api/client";
import type { ApiDocument } from "./document";

export const apiDocumentQuery = queryOptions({
  queryKey: ["openapi"],
  queryFn: () => call<ApiDocument>(fetch("/api/openapi.json")),
});
