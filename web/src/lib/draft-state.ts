import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Draft } from "./api";
import type { UnsentStep } from "./unsent-steps";

export const UNTITLED = "Untitled draft";

type SaveState = "saved" | "saving" | "offline" | "signed-out";

export interface DraftState {
  /** Absent until the server has the draft. */
  draft?: Draft;
  baseVersion: number;
  base: Matrix;
  /** With every edit, sent or not. */
  matrix: Matrix;
  save: SaveState;
  unsent: readonly UnsentStep[];
  /** The newest revision that was made elsewhere. */
  foreignRevision: number;
  undoable: readonly Edit[][];
  redoable: readonly Edit[][];
}
