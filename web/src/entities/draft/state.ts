import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Draft } from "~/entities/api/client";

export const UNTITLED = "Untitled draft";

/** One click, paste or undo. The server stores each id once, so a step can safely be sent again. */
export interface Step {
  id: string;
  edits: Edit[];
}

export interface DraftRequest {
  id: number;
  action: { type: "create" } | { type: "fetch" } | { type: "step"; step: Step };
  /** The reply lists the steps after this revision. */
  after: number;
  baseVersion: number;
}

export interface DraftReply {
  draft: Draft;
  steps: (Step & { revision: number })[];
  /** The draft's new base, if the draft has been moved onto another version than the request named. */
  base?: Matrix;
}

export interface RequestFailure {
  /** Only Rolegrid's own answers are `invalid`, `conflict` or `signed-out`. Any refusal by a proxy is `refused`. */
  kind: "offline" | "signed-out" | "refused" | "conflict" | "invalid";
  message: string;
}

export interface DraftState {
  /** Absent until the server has the draft. */
  draft?: Draft;
  baseVersion: number;
  base: Matrix;
  /** The base with the server's steps up to `revision`. */
  confirmed: Matrix;
  revision: number;
  /** Steps that the server has not confirmed, oldest first. */
  unsent: readonly Step[];
  /** What the screens show: `confirmed` with the unsent steps on top. */
  matrix: Matrix;
  /** The newest revision that was made in another tab or by someone else. */
  foreignRevision: number;
  undoable: readonly Edit[][];
  redoable: readonly Edit[][];
  /** The request in flight. */
  request?: DraftRequest;
  requestCount: number;
  /** A sync was asked for while a request was in flight. */
  isSyncWanted: boolean;
  failure?: RequestFailure;
}

export type DraftEvent =
  | { type: "edit"; step: Step }
  | { type: "undo" | "redo"; stepId: string }
  /** Opens a draft with the server's copy, if it has one, and the steps that an earlier page left unsent. */
  | { type: "load"; reply?: DraftReply; unsent: readonly Step[] }
  /** Sends the next step or, when there is none, fetches what others did. */
  | { type: "sync" }
  | { type: "drop-unsent" }
  | { type: "reply"; requestId: number; reply: DraftReply }
  | { type: "failure"; requestId: number; failure: RequestFailure };

export type DraftEffect =
  | { type: "send"; request: DraftRequest }
  | { type: "store-step" | "delete-step"; step: Step }
  | { type: "report-rejection"; step: Step; reason: string }
  | { type: "report-error"; error: unknown };

export function initialState(baseVersion: number, base: Matrix): DraftState {
  return {
    baseVersion,
    base,
    confirmed: base,
    revision: 0,
    unsent: [],
    matrix: base,
    foreignRevision: 0,
    undoable: [],
    redoable: [],
    requestCount: 0,
    isSyncWanted: false,
  };
}
