import { SNAPSHOT_EVERY } from "../../features/matrices/versions";
import type { Db } from "../../platform/db/connection";

// Below all of these, nothing that is asked about a matrix takes more than a few dozen milliseconds.
const SMALL = { resources: 1_000, grid: 50_000, memberRows: 5_000, packedStepBytes: 20_000 };

/** Returns a test of the matrix with a slug or, without one, of whether there is any large matrix. */
export function largeMatrixTest(db: Db): (slug?: string) => boolean {
  const query = db.$client.prepare(
    `select 1 from matrices join versions on versions.matrix_id = matrices.id and number = newest_version
     where (:slug is null or slug = :slug) and (
       resource_count > :resources or resource_count * role_count > :grid
       or exists (select 1 from members where matrix_id = matrices.id limit 1 offset :memberRows)
       or exists (select 1 from drafts join draft_steps on draft_id = drafts.id
         where matrix_id = matrices.id and status = 'open' and length(draft_steps.edits) > :packedStepBytes))`,
  );
  return (slug) => query.get({ ...SMALL, slug: slug ?? null }) !== undefined;
}

// Below these, reading a matrix in takes less than 50 ms.
const QUICK_TO_READ = { resources: 10_000, packedBytes: 200_000 };

/** Like `largeMatrixTest`, for matrices that the main thread must not even read. */
export function hugeMatrixTest(db: Db): (slug?: string) => boolean {
  const query = db.$client.prepare(
    `select 1 from matrices where (:slug is null or slug = :slug) and (
       exists (select 1 from versions where matrix_id = matrices.id and number > newest_version - :snapshotEvery
         and (resource_count > :resources or max(length(edits), ifnull(length(snapshot), 0)) > :packedBytes))
       or exists (select 1 from drafts join draft_steps on draft_id = drafts.id
         where matrix_id = matrices.id and status = 'open' and length(draft_steps.edits) > :packedBytes))`,
  );
  return (slug) => query.get({ ...QUICK_TO_READ, snapshotEvery: SNAPSHOT_EVERY, slug: slug ?? null }) !== undefined;
}
