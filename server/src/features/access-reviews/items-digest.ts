import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { reviewItems } from "../../platform/db/schema";
import { digestOf } from "../activity/state-check";
import type { StoredItem } from "./items";

export function allItemsOf(db: Db, reviewId: number): StoredItem[] {
  return db.select().from(reviewItems).where(eq(reviewItems.reviewId, reviewId)).orderBy(reviewItems.id).all();
}

/** It leaves out who a member is, so that a member can be erased. Logged digests depend on this exact form. */
export function digestOfItems(items: StoredItem[]): string {
  return digestOf(
    items.map(({ id, kind, role, risk, subject }) => [id, kind, role, risk, kind === "cell" ? subject : null]),
  );
}
