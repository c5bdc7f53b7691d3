import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { links, matrices } from "../../platform/db/schema";
import { DAY } from "../../platform/durations";
import {
  digestOf,
  type Fact,
  type LoggedEntry,
  loggedEntries,
  type StateComparison,
  timeText,
} from "../activity/state-check";
import { findAccountByEmail, type Roles } from "./accounts";
import { RESET_LASTS } from "./links";

interface LinkState {
  kind: "invitation" | "reset";
  email: string;
  role: string | null;
  matrix: string | null;
  expiresAt: number;
  authorId: string | null;
  /** Release 0.1.0 did not log it. */
  digest?: string;
}

interface Details extends Pick<LinkState, "email" | "digest"> {
  role?: string;
  matrix?: string;
  days?: number;
  origin?: string;
  after?: Roles;
}

const ISSUING = ["invitation.create", "account.reset-link"];
const ENDING = ["invitation.revoke", "account.create", "account.reset", "account.disable", "account.roles"];

const factOf = ({ kind, email, role, matrix, expiresAt, authorId, digest }: LinkState): Fact => ({
  label: `The ${kind} link for ${email}`,
  fields: {
    role,
    matrix,
    expiry: timeText(expiresAt),
    "author's account": authorId,
    "the digest of its secret": digest,
  },
});

function issuedBy({ action, at, actorId, details }: LoggedEntry<Details>): LinkState {
  const { email, role = null, matrix = null, days = 0, digest } = details;
  const link = { email: email.toLowerCase(), role, matrix, authorId: actorId, digest };
  return action === "invitation.create"
    ? { ...link, kind: "invitation", expiresAt: at + days * DAY }
    : { ...link, kind: "reset", expiresAt: at + RESET_LASTS };
}

function endedBy(db: Db, { action, details }: LoggedEntry<Details>): (link: LinkState) => boolean {
  const accountId = findAccountByEmail(db, details.email)?.id;
  const isForThem = ({ email }: LinkState): boolean => email === details.email.toLowerCase();
  const isByThem = ({ authorId }: LinkState): boolean => authorId === accountId;
  if (action === "account.roles") return (link) => details.after?.role !== "admin" && isByThem(link);
  if (action === "account.disable") return (link) => isForThem(link) || isByThem(link);
  // Joining through single sign-on leaves an invitation unused.
  return (link) => details.origin !== "single sign-on" && isForThem(link);
}

export function compareLinks(db: Db): StateComparison {
  let logged: LinkState[] = [];
  for (const entry of loggedEntries<Details>(db, [...ISSUING, ...ENDING])) {
    const hasEnded = endedBy(db, entry);
    logged = logged.filter((link) => !hasEnded(link));
    if (ISSUING.includes(entry.action)) logged.push(issuedBy(entry));
  }
  const stored = db
    .select({ link: links, matrix: matrices.slug })
    .from(links)
    .leftJoin(matrices, eq(matrices.id, links.matrixId))
    .all()
    .map(({ link, matrix }) => ({ ...link, matrix, digest: digestOf(link.hash) }));
  return { stored: stored.map(factOf), logged: logged.map(factOf), mayBeMissing: true };
}
