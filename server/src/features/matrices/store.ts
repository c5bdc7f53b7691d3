import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { quote } from "@rolegrid/shared/text/words";
import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { matrices } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";

export type StoredMatrix = typeof matrices.$inferSelect;

export function listMatrices(db: Db): StoredMatrix[] {
  return db.select().from(matrices).orderBy(matrices.name).all();
}

export function findMatrix(db: Db, slug: string): StoredMatrix | undefined {
  return db.select().from(matrices).where(eq(matrices.slug, slug)).get();
}

export function requireMatrix(db: Db, slug: string): StoredMatrix {
  const stored = findMatrix(db, slug);
  if (stored) return stored;
  const known = listMatrices(db).map(({ slug: key, name }) => ({ key, name }));
  throw new Refusal("not-found", {
    message: `There is no matrix ${quote(slug)}.`,
    remedy: didYouMean(slug, known) ?? "Its slug is in its address, after /m/.",
  });
}

/** The caller must append version 1 in the same transaction. */
export function insertMatrix(db: Db, slug: string, name: string): StoredMatrix {
  return db.insert(matrices).values({ slug, name, newestVersion: 0 }).returning().get();
}

export function updateMatrix(db: Db, id: number, changes: Partial<Omit<StoredMatrix, "id" | "slug">>): void {
  db.update(matrices).set(changes).where(eq(matrices.id, id)).run();
}
