import { hasCorrections, type Mapping } from "@rolegrid/shared/import/mapping";
import { eq } from "drizzle-orm";
import { matrices } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "./matrices";

/** An empty mapping forgets the corrections; none leaves them as they are. */
export function rememberMapping(store: Store, { id }: StoredMatrix, mapping: Mapping | undefined): void {
  if (!mapping) return;
  store
    .update(matrices)
    .set({ importMapping: hasCorrections(mapping) ? mapping : null })
    .where(eq(matrices.id, id))
    .run();
}
