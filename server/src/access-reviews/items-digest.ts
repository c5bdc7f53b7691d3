import { eq } from "drizzle-orm";
import { digestOf } from "../activity/state-check";
import { reviewItems } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredItem } from "./items";

export function allItemsOf(store: Store, reviewId: number): StoredItem[] {
  return store.select().from(reviewItems).where(eq(reviewItems.reviewId, reviewId)).orderBy(reviewItems.id).all();
}

/** It leaves out who a member is, so that a member can be erased. Logged digests depend on this exact form. */
export function digestOfItems(items: StoredItem[]): string {
  return digestOf(
    items.map(({ id, kind, role, risk, subject }) => [id, kind, role, risk, kind === "cell" ? subject : null]),
  );
}
