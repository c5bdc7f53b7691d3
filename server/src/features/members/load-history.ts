import { z } from "@hono/zod-openapi";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { loggedEntries } from "../activity/state-check";
import type { StoredMatrix } from "../matrices/matrices";
import type { MemberCounts } from "./member-changes";
import { completeRevisions } from "./revisions";
import { countsJson } from "./schemas";

/** A load of members or the undo of one, as the activity log records it. */
export interface Load extends MemberCounts {
  /** Of its activity entry. */
  id: number;
  at: number;
  actorName: string;
  kind: "replace" | "merge" | "undo";
  /** The file's name. For an undo, that of the load that it undid. */
  source: string;
  isUndone: boolean;
  /** Absent if it changed nothing. */
  revision?: number;
}

const LOADS = ["members.load", "members.undo"];
const EDITS = ["member.save", "member.remove"];

const loggedLoad = countsJson.extend({
  source: z.string(),
  mode: z.enum(["replace", "merge"]).optional(),
  revision: z.number().optional(),
  load: z.number().optional(),
});

/** Newest first. */
export function loadsOf(db: Db, stored: StoredMatrix): Load[] {
  const entries = [...loggedEntries(db, [...LOADS, ...EDITS], stored.id)];
  // Entries of release 0.1.0 name no revision. Each one that changed something made exactly one, so they pair up in order.
  const revisions = completeRevisions(db, stored).values();
  const loads = entries.flatMap(({ id, at, actorName, action, details }) => {
    if (EDITS.includes(action)) {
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

export function requireLoad(loads: readonly Load[], id: number): Load {
  const load = loads.find((one) => one.id === id);
  if (load) return load;
  throw new Refusal("not-found", {
    message: `This matrix has no load of members with the id ${id}.`,
    remedy: "Take the id from the list of loads.",
  });
}
