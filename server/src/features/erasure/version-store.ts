import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { unpack } from "../../platform/db/packed";
import { type Provenance, versions } from "../../platform/db/schema";
import { sha256 } from "../../platform/secrets";
import type { ErasureLog, Redactions } from "../activity/erasures";
import type { StoredMatrix } from "../matrices/store";
import { hashOfVersion } from "../matrices/versions";
import { redactPackedContent } from "./redact-content";
import type { Redactor } from "./redactor";

type Version = typeof versions.$inferSelect;

function contentOf({ number, snapshot, edits }: Version, previous: Matrix | undefined): Matrix {
  if (snapshot) return unpack<Matrix>(snapshot);
  if (!previous) throw new Error(`there is no snapshot at or before version ${number}`);
  return replayEdits(previous, unpack<Edit[]>(edits));
}

const hashOfContent = (matrix: Matrix): string => sha256(writeMatrixFile(matrix));

/** A version that was tampered with is redacted too, but its new hash is not returned, so `verify` still reports it. */
export function redactVersions(
  db: Db,
  stored: StoredMatrix,
  redactor: Redactor,
  log: ErasureLog,
): Redactions["versions"] {
  const redactions: Redactions["versions"] = [];
  let content: { before?: Matrix; after?: Matrix } = {};
  let hasContentChanged = false;
  for (let number = 1; number <= stored.newestVersion; number++) {
    const thisOne = and(eq(versions.matrixId, stored.id), eq(versions.number, number));
    const row = db.select().from(versions).where(thisOne).get();
    if (!row) continue;
    const redacted = {
      ...row,
      title: redactor.text(row.title),
      reason: redactor.text(row.reason),
      provenance: redactor.json(row.provenance) as Provenance,
      edits: redactPackedContent(row.edits, redactor) ?? row.edits,
      snapshot: row.snapshot && (redactPackedContent(row.snapshot, redactor) ?? row.snapshot),
    };
    const isRepacked = redacted.edits !== row.edits || redacted.snapshot !== row.snapshot;
    hasContentChanged ||= isRepacked;
    const before = contentOf(row, content.before);
    content = { before, after: hasContentChanged ? contentOf(redacted, content.after) : before };
    if (hasContentChanged && content.after && hashOfContent(before) === row.contentHash)
      redacted.contentHash = hashOfContent(content.after);

    const [former, hash] = [hashOfVersion(row), hashOfVersion(redacted)];
    if (hash === former && !isRepacked) continue;
    db.update(versions).set(redacted).where(thisOne).run();
    if (former === log.versionHash(row)) redactions.push({ number, hash, formerContentHash: row.contentHash });
  }
  return redactions;
}
