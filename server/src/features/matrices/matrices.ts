import { InputError } from "@rolegrid/shared/input-error";
import { freeKey, slugOf } from "@rolegrid/shared/matrix/key";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { quote } from "@rolegrid/shared/text/words";
import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { environments, matrices } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { appendVersion } from "./versions";

export type StoredMatrix = typeof matrices.$inferSelect;

export const FIRST_ENVIRONMENTS = ["staging", "production"];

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

/** ASCII, so that it is at home in addresses, file names and headers. */
function slugFor(name: string): string {
  const unaccented = name.normalize("NFKD").replace(/\p{M}/gu, "");
  return slugOf(unaccented.replace(/[^a-z\d]/gi, " ")) || "matrix";
}

/** Stores the matrix as version 1. Without a slug, it gets a free one from its name. */
export function createMatrix(
  db: Db,
  actor: Actor,
  matrix: Matrix,
  { slug, reason }: { slug?: string; reason: string },
): StoredMatrix {
  if (slug !== undefined && !/^[a-z\d][a-z\d_-]{0,79}$/.test(slug)) {
    throw new InputError({
      message: `${quote(slug)} cannot be a slug.`,
      remedy: `Use lower-case letters, digits and hyphens, such as ${quote(slugFor(slug))}.`,
    });
  }
  return write(db, actor, (transaction) => {
    const freeSlug = slug ?? freeKey(slugFor(matrix.name), (candidate) => findMatrix(db, candidate) !== undefined);
    const stored = db
      .insert(matrices)
      .values({ slug: freeSlug, name: matrix.name, newestVersion: 0 })
      .returning()
      .get();
    db.insert(environments)
      .values(FIRST_ENVIRONMENTS.map((name) => ({ matrixId: stored.id, name })))
      .run();
    const editors = [{ id: actor.id, name: actor.name }];
    const provenance = { draftId: null, editors, approvalsNeeded: 0, approvals: [], emergency: false };
    const { hash } = appendVersion(db, transaction, stored, { matrix, title: "First version", reason, provenance });
    transaction.record("matrix.create", stored.id, { name: matrix.name, slug: freeSlug, reason, hash });
    return requireMatrix(db, freeSlug);
  });
}
