// Former import paths. Delete this file once nothing imports it.
export { refreshOverviews } from "~/entities/matrices/queries";
export { firstAccount } from "~/entities/session/queries";
export { versionQuery } from "~/entities/versions/queries";
export { queryClient } from "./query-client";
