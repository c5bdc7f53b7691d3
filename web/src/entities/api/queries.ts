// Former import paths. Delete this file once nothing imports it.
export { matricesQuery, overviewQuery, refreshOverviews } from "~/entities/matrices/queries";
export { memberSnapshotQuery, type StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
export { memberQuery } from "~/entities/members/queries";
export { firstAccount, sessionQuery } from "~/entities/session/queries";
export { versionQuery } from "~/entities/versions/queries";
export { FIXED, queryClient } from "./query-client";
