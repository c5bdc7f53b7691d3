import type { Edit } from "@rolegrid/shared/edits/edit";
import { InputError } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";

type MaybePromise<Value> = Value | Promise<Value>;

interface VersionContent {
  matrix: Matrix;
  title: string;
  reason: string;
}

/** One stored matrix, in a data folder or on a server. */
export interface MatrixRepository {
  newestVersion: number;
  /** Null when no members were ever loaded. */
  membersSince: number | null;
  deployedVersion(environment: string): MaybePromise<number>;
  versionAt(moment: number): MaybePromise<number | null>;
  version(number: number): MaybePromise<VersionContent>;
  draft(id: string): MaybePromise<VersionContent>;
  members(moment?: number): MaybePromise<Member[]>;
  /** The ids of the findings that were dismissed. */
  dismissed(): MaybePromise<string[]>;
  /** `openDraft` and `addEdits` return the URL of the draft's review page. */
  openDraft(draft: { title: string; baseVersion: number; edits: Edit[] }): MaybePromise<string>;
  addEdits(draftId: string, edits: Edit[]): MaybePromise<string>;
  logExport(details: { format: string; source: string }): MaybePromise<void>;
}

export interface StoredSource
  extends Pick<MatrixRepository, "logExport" | "dismissed">,
    Omit<VersionContent, "matrix"> {
  /** Absent for a draft. */
  version?: number;
  /** Undefined if no members were ever loaded. */
  members(): Promise<Member[] | undefined>;
  /** The version and the members at a moment; undefined before members were first loaded. */
  at(moment: number): Promise<{ matrix: Matrix; members: Member[] } | undefined>;
  /** Puts the edits in the draft that is the source, or else in a new one. Returns the address of its review. */
  draftEdits(title: string, edits: Edit[]): MaybePromise<string>;
}

async function select(
  repository: MatrixRepository,
  selector: string,
): Promise<{ draftId: string } | { version: number }> {
  if (selector.startsWith("draft:")) return { draftId: selector.slice("draft:".length) };
  if (/^\d+$/.test(selector)) return { version: Number(selector) };
  if (/^[a-z][\w-]*$/i.test(selector)) return { version: await repository.deployedVersion(selector) };
  throw new InputError({
    place: `@${selector}`,
    message: "This is not a version, an environment or a draft.",
    remedy: "Write it like @12, @production or @draft:ID.",
  });
}

/** `selector` is what follows the @. */
export async function loadStored(
  repository: MatrixRepository,
  selector = String(repository.newestVersion),
): Promise<{ matrix: Matrix; stored: StoredSource }> {
  const chosen = await select(repository, selector);
  const { matrix, title, reason } = await ("draftId" in chosen
    ? repository.draft(chosen.draftId)
    : repository.version(chosen.version));
  const stored: StoredSource = {
    title,
    reason,
    version: "version" in chosen ? chosen.version : undefined,
    logExport: repository.logExport,
    dismissed: repository.dismissed,
    members: async () => (repository.membersSince === null ? undefined : repository.members()),
    async at(moment) {
      const then = moment >= (repository.membersSince ?? Infinity) ? await repository.versionAt(moment) : null;
      if (then === null) return undefined;
      return { matrix: (await repository.version(then)).matrix, members: await repository.members(moment) };
    },
    draftEdits: (title, edits) =>
      "draftId" in chosen
        ? repository.addEdits(chosen.draftId, edits)
        : repository.openDraft({ title, baseVersion: chosen.version, edits }),
  };
  return { matrix, stored };
}
