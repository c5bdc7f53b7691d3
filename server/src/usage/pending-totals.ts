import { randomId } from "@rolegrid/shared/random-id";
import { staged } from "../db/staging";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";

export type DecisionRow = [day: string, permission: string, person: string, roles: string, allowed: number, at: number];

const KEY = "day, permission, person, roles, allowed";
const ADD_UP = `on conflict do update set total = total + excluded.total,
  first_at = min(first_at, excluded.first_at), last_at = max(last_at, excluded.last_at)`;
const ROWS_AT_ONCE = 500;

/** The totals of one log, in a temporary table on disk. Filling it takes no lock on the database. */
export class PendingTotals {
  private readonly table = `totals_${randomId()}`;

  constructor(
    private readonly database: Store,
    private readonly stored: StoredMatrix,
  ) {
    database.$client.exec(`create temp table ${this.table} (${KEY}, total, first_at, last_at, unique (${KEY}))`);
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
  async store<Result>(finish: (join: () => void) => Result): Promise<Result> {
    const client = this.database.$client;
    const size = Number(client.prepare(`select max(rowid) from ${this.table}`).pluck().get());
    const copy = client.prepare(
      `insert into usage (matrix_id, staging_id, ${KEY}, total, first_at, last_at)
       select ?, ?, ${KEY}, total, first_at, last_at from ${this.table} where rowid > ? and rowid <= ? ${ADD_UP}`,
    );
    const copyFrom = (start: number, stagingId: number): unknown =>
      copy.run(this.stored.id, stagingId, start, start + ROWS_AT_ONCE);
    if (size <= ROWS_AT_ONCE) return finish(() => copyFrom(0, 0));

    const starts = Array.from({ length: Math.ceil(size / ROWS_AT_ONCE) }, (_, part) => part * ROWS_AT_ONCE);
    return staged(this.database, async ({ id, storeEach, reveal }) => {
      await storeEach(starts, (start) => copyFrom(start, id));
      return finish(reveal);
    });
  }

  drop(): void {
    this.database.$client.exec(`drop table ${this.table}`);
  }
}
