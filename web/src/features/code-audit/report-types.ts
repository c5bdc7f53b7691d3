import type { InferResponseType } from "hono/client";
import type { matrixApi } from "~/entities/api/client";

export type Loaded = InferResponseType<(typeof matrixApi.audits)[":id"]["$get"]>;
export type Finding = Loaded["report"]["findings"][number];
export type Route = Loaded["report"]["routes"][number];
