import { z } from "@hono/zod-openapi";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { readEntries } from "../activity/store";
import type { StoredMatrix } from "../matrices/store";
import type { MemberCounts } from "./member-changes";
import { listCompleteRevisions } from "./revision-store";
import { countsJson } from "./schemas";

/** A load of members or the undo of one, as the activity log records it. */
export interface MemberLoad extends MemberCounts {
  /** The id of its activity entry. */
  id: number;
  at: number;
  actorName: string;
  kind: "replace" | "merge" | "undo";
  /** The name of the loaded file. For an undo, the file of the load that was undone. */
  source: string;
  isUndone: boolean;
  /** The member revision that it created. Absent if it changed nothing. */
  revision?: number;
}

const loggedLoad = countsJson.extend({
  source: z.string(),
  mode: z.enum(["replace", "merge"]).optional(),
  revision: z.number().optional(),
  load: z.number().optional(),
});

/** Newest first. */
export function listLoads(db: Db, stored: StoredMatrix): MemberLoad[] {
  const entries = [...readEntries(db, ["members.load", "members.undo", "member.save", "member.remove"], stored.id)];
  // Entries of release 0.1.0 have no revision. Each entry that changed something created exactly one, so entries and
  // revisions are paired in order.
  const revisions = listCompleteRevisions(db, stored).values();
  const loads = entries.flatMap(({ id, at, actorName, action, details }) => {
    if (action === "member.save" || action === "member.remove") {
      revisions.next();
      return [];
    }
    const { mode, ...logged } = loggedLoad.parse(details);
    const paired = logged.added + logged.changed + logged.removed > 0 ? revisions.next().value : undefined;
    return { ...logged, id, at, actorName, kind: mode ?? ("undo" as const), revision: logged.revision ?? paired };
  });

  const undone = new Set<number | undefined>();
  return loads.toReversed().map(({ load: target, ...load }) => {
    const isUndone = undone.has(load.id);
    if (!isUndone) undone.add(target);
    return { ...load, isUndone };
  });
}

export function requireLoad(loads: readonly MemberLoad[], id: number): MemberLoad {
  const load = loads.find((one) => one.id === id);
  if (load) return load;
  throw new Refusal("not-found", {
    message: `This matrix has no load of members with the id ${id}.`,
    remedy: "Take the id from the list of loads.",
  });
}
