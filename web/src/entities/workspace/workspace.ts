import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { createContext, use } from "react";
import type { Overview, Permission } from "~/entities/api/client";
import type { DraftStore } from "~/entities/draft/draft-store";
import type { DraftState } from "~/entities/draft/state";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { useStore } from "~/lib/store";
import { type Params, setParams } from "~/lib/use-params";

/** The open matrix (`/m/SLUG`), at the draft or version in the URL (`?draft=`, `?version=`). */
export interface Workspace {
  slug: string;
  overview: Overview;
  /** What the screens show: the draft with all its edits, or the version. */
  matrix: Matrix;
  /** The version that the draft started from. Without a draft, the same as `matrix`. */
  base: Matrix;
  baseVersion: number;
  isDraft: boolean;
  /** What the account may do with this matrix. */
  may(permission: Permission): boolean;
  /** False for an older version and a closed draft. */
  isOpen: boolean;
  /** `isOpen`, and the account may edit. On the newest version, the first edit opens a draft. */
  canEdit: boolean;
  /** Applies the edits as one undo step. If they are invalid, it shows a toast and returns false. */
  edit(edits: Edit[]): boolean;
  draftStore: DraftStore;
  memberSnapshot: StoredMemberSnapshot;
  /** The address of a screen (`""` is the grid) at the same draft or version, unless `params` names another. */
  href(screen: string, params?: Params): string;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error("There is a workspace only for screens under /m/SLUG");
  return workspace;
}

/** One value of the open draft's state, such as `useDraft((state) => state.unsent)`. */
export function useDraft<Value>(select: (state: DraftState) => Value): Value {
  return useStore(useWorkspace().draftStore, select);
}

/** Counts the changes, emergency publishes and rollbacks that wait for this account to act. */
export function countWaiting({ drafts, followUps }: Overview): number {
  return [...drafts, ...followUps].filter(({ waitingForMe }) => waitingForMe).length;
}

export function matrixHref(slug: string, screen = "", params: Params = {}): string {
  const search = setParams(new URLSearchParams(), params).toString();
  return `/m/${encodeURIComponent(slug)}${screen && `/${screen}`}${search && `?${search}`}`;
}
