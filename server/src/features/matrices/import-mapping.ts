import { hasCorrections, type Mapping } from "@rolegrid/shared/import/mapping";
import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { matrices } from "../../platform/db/schema";
import type { StoredMatrix } from "./matrices";

/** An empty mapping forgets the corrections; none leaves them as they are. */
export function rememberMapping(db: Db, { id }: StoredMatrix, mapping: Mapping | undefined): void {
  if (!mapping) return;
  db.update(matrices)
    .set({ importMapping: hasCorrections(mapping) ? mapping : null })
    .where(eq(matrices.id, id))
    .run();
}
