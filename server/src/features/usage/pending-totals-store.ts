import { randomId } from "@rolegrid/shared/random-id";
import type { Db } from "../../platform/db/connection";
import { staged } from "../../platform/db/staging";
import type { StoredMatrix } from "../matrices/store";

export type DecisionRow = [
  day: string,
  permission: string,
  person: string,
  roles: string,
  allowed: number,
  at: number,
  scope: string,
];

const KEY = "day, permission, person, roles, scope, allowed";
const ON_CONFLICT_ADD = `on conflict do update set total = total + excluded.total,
  first_at = min(first_at, excluded.first_at), last_at = max(last_at, excluded.last_at)`;
const LOWEST_KEY = ["", "", "", "", "", 0];
const BATCH_SIZE = 500;

/** The totals of one log, in a temporary table on disk. Filling it takes no lock on the database. */
export class PendingTotals {
  private readonly table = `totals_${randomId()}`;

  constructor(
    private readonly db: Db,
    private readonly stored: StoredMatrix,
  ) {
    db.$client.exec(
      `create temp table ${this.table} (${KEY}, total, first_at, last_at, primary key (${KEY})) without rowid`,
    );
    db.$client.pragma("temp.cache_size = -32000");
  }

  add(rows: readonly DecisionRow[]): void {
    const client = this.db.$client;
    const insert = client.prepare(`insert into ${this.table} values (?, ?, ?, ?, ?, ?, 1, ?, ?) ${ON_CONFLICT_ADD}`);
    client.transaction(() => {
      for (const [day, permission, person, roles, allowed, at, scope] of rows)
        insert.run(day, permission, person, roles, scope, allowed, at, at);
    })();
  }

  /** Copies the totals to the usage table. `finish` runs the last transaction, and calls `commit` in it to make them count. */
  async save<Result>(finish: (commit: () => void) => Result): Promise<Result> {
    const client = this.db.$client;
    const following = `from ${this.table} where (${KEY}) > (?, ?, ?, ?, ?, ?) order by ${KEY}`;
    const lastKeyOfBatch = client
      .prepare<unknown[], unknown[]>(`select ${KEY} ${following} limit 1 offset ${BATCH_SIZE - 1}`)
      .raw();
    const copyBatch = client.prepare(
      `insert into usage (matrix_id, staging_id, ${KEY}, total, first_at, last_at)
       select ?, ?, ${KEY}, total, first_at, last_at ${following} limit ${BATCH_SIZE} ${ON_CONFLICT_ADD}`,
    );
    const copyAfter = (key: unknown[], stagingId: number): unknown => copyBatch.run(this.stored.id, stagingId, ...key);
    if (!lastKeyOfBatch.get(...LOWEST_KEY)) return finish(() => copyAfter(LOWEST_KEY, 0));

    // The batches follow the order of the primary key, so that each transaction writes few pages.
    function* batchStarts(): Generator<unknown[]> {
      for (let key: unknown[] | undefined = LOWEST_KEY; key; key = lastKeyOfBatch.get(...key)) yield key;
    }
    return staged(this.db, async ({ id, storeEach, commit }) => {
      await storeEach(batchStarts(), (key) => copyAfter(key, id));
      return finish(commit);
    });
  }

  drop(): void {
    this.db.$client.exec(`drop table ${this.table}`);
  }
}
