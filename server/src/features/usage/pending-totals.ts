import { randomId } from "@rolegrid/shared/random-id";
import type { Db } from "../../platform/db/connection";
import { staged } from "../../platform/db/staging";
import type { StoredMatrix } from "../matrices/matrices";

export type DecisionRow = [day: string, permission: string, person: string, roles: string, allowed: number, at: number];

const KEY = "day, permission, person, roles, allowed";
const ADD_UP = `on conflict do update set total = total + excluded.total,
  first_at = min(first_at, excluded.first_at), last_at = max(last_at, excluded.last_at)`;
const BEFORE_ALL = ["", "", "", "", 0];
const ROWS_AT_ONCE = 500;

/** The totals of one log, in a temporary table on disk. Filling it takes no lock on the database. */
export class PendingTotals {
  private readonly table = `totals_${randomId()}`;

  constructor(
    private readonly database: Db,
    private readonly stored: StoredMatrix,
  ) {
    database.$client.exec(
      `create temp table ${this.table} (${KEY}, total, first_at, last_at, primary key (${KEY})) without rowid`,
    );
    database.$client.pragma("temp.cache_size = -32000");
  }

  add(rows: readonly DecisionRow[]): void {
    const client = this.database.$client;
    const insert = client.prepare(`insert into ${this.table} values (?, ?, ?, ?, ?, 1, ?, ?) ${ADD_UP}`);
    client.transaction(() => {
      for (const row of rows) insert.run(...row, row[5]);
    })();
  }

  /** `finish` is the last transaction, in which calling `join` makes the totals count. */
  async db<Result>(finish: (join: () => void) => Result): Promise<Result> {
    const client = this.database.$client;
    const following = `from ${this.table} where (${KEY}) > (?, ?, ?, ?, ?) order by ${KEY}`;
    const lastOfPart = client
      .prepare<unknown[], unknown[]>(`select ${KEY} ${following} limit 1 offset ${ROWS_AT_ONCE - 1}`)
      .raw();
    const copyPart = client.prepare(
      `insert into usage (matrix_id, staging_id, ${KEY}, total, first_at, last_at)
       select ?, ?, ${KEY}, total, first_at, last_at ${following} limit ${ROWS_AT_ONCE} ${ADD_UP}`,
    );
    const copyAfter = (key: unknown[], stagingId: number): unknown => copyPart.run(this.stored.id, stagingId, ...key);
    if (!lastOfPart.get(...BEFORE_ALL)) return finish(() => copyAfter(BEFORE_ALL, 0));

    // In the order of the stored totals, so that each transaction writes few pages.
    function* parts(): Generator<unknown[]> {
      for (let key: unknown[] | undefined = BEFORE_ALL; key; key = lastOfPart.get(...key)) yield key;
    }
    return staged(this.database, async ({ id, storeEach, reveal }) => {
      await storeEach(parts(), (key) => copyAfter(key, id));
      return finish(reveal);
    });
  }

  drop(): void {
    this.database.$client.exec(`drop table ${this.table}`);
  }
}
