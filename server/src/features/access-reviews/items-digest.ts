import { digestOf } from "../activity/state-check";
import type { ReviewItem } from "./store";

/** Members' ids are left out, so that erasing a member keeps the digest valid. Logged digests depend on this exact form. */
export function digestOfItems(items: ReviewItem[]): string {
  return digestOf(
    items.map(({ id, kind, role, risk, subject, scope, until }) => [
      id,
      kind,
      role,
      risk,
      kind === "cell" ? subject : null,
      ...(scope || until ? [scope, until] : []),
    ]),
  );
}
