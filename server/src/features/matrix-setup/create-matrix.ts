import { InputError } from "@rolegrid/shared/input-error";
import { freeKey, slugOf } from "@rolegrid/shared/matrix/key";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { insertFirstEnvironments } from "../deployments/first-environments-store";
import type { StoredMatrix } from "../matrices/store";
import { findMatrix, insertMatrix, requireMatrix } from "../matrices/store";
import { appendVersion } from "../matrices/versions";

/** Slugs are ASCII, so that they are safe in URLs, file names and HTTP headers. */
function slugFor(name: string): string {
  const unaccented = name.normalize("NFKD").replace(/\p{M}/gu, "");
  return slugOf(unaccented.replace(/[^a-z\d]/gi, " ")) || "matrix";
}

/**
 * Creates a matrix with its first version and environments. If no slug is given, an unused one is made from its name.
 */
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
    const stored = insertMatrix(db, freeSlug, matrix.name);
    insertFirstEnvironments(db, stored.id);
    const editors = [{ id: actor.id, name: actor.name }];
    const provenance = { draftId: null, editors, approvalsNeeded: 0, approvals: [], emergency: false };
    const { hash } = appendVersion(db, transaction, stored, {
      matrix,
      title: "First version",
      reason,
      provenance,
      impact: { losing: 0, gaining: 0 },
    });
    transaction.record("matrix.create", stored.id, { name: matrix.name, slug: freeSlug, reason, hash });
    return requireMatrix(db, freeSlug);
  });
}
