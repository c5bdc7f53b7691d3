import type { Db } from "../../platform/db/connection";
import { DAY } from "../../platform/durations";
import { digestOf, type StateComparison, type StateSnapshot, timeText } from "../activity/state-check";
import { type LoggedEvent, readEntries } from "../activity/store";
import { matrixLookup } from "../matrices/matrix-lookup";
import { findAccountByEmail } from "./account-store";
import { listLinks } from "./link-store";
import { RESET_LINK_LIFETIME } from "./links";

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

/** Each of these ends some links. The first two also issue one. */
const ACTIONS = [
  "invitation.create",
  "account.reset-link",
  "invitation.revoke",
  "account.create",
  "account.reset",
  "account.disable",
  "account.roles",
] as const;

type LinkEvent = LoggedEvent<(typeof ACTIONS)[number]>;

const snapshotOf = ({ kind, email, role, matrix, expiresAt, authorId, digest }: LinkState): StateSnapshot => ({
  label: `The ${kind} link for ${email}`,
  fields: {
    role,
    matrix,
    expiry: timeText(expiresAt),
    "author's account": authorId,
    "the digest of its secret": digest,
  },
});

function issuedBy({ action, at, actorId, details }: LinkEvent): LinkState | undefined {
  const link = { email: details.email.toLowerCase(), authorId: actorId };
  if (action === "invitation.create") {
    const { role, matrix = null, days, digest } = details;
    return { ...link, kind: "invitation", role, matrix, digest, expiresAt: at + days * DAY };
  }
  if (action !== "account.reset-link") return undefined;
  return {
    ...link,
    kind: "reset",
    role: null,
    matrix: null,
    digest: details.digest,
    expiresAt: at + RESET_LINK_LIFETIME,
  };
}

function endedBy(db: Db, { action, details }: LinkEvent): (link: LinkState) => boolean {
  const accountId = findAccountByEmail(db, details.email)?.id;
  const isSentToAccount = ({ email }: LinkState): boolean => email === details.email.toLowerCase();
  const isIssuedByAccount = ({ authorId }: LinkState): boolean => authorId === accountId;
  if (action === "account.roles") return (link) => details.after.role !== "admin" && isIssuedByAccount(link);
  if (action === "account.disable") return (link) => isSentToAccount(link) || isIssuedByAccount(link);
  // Joining through single sign-on leaves an invitation unused.
  if (action === "account.create" && details.origin === "single sign-on") return () => false;
  return isSentToAccount;
}

export function compareLinks(db: Db): StateComparison {
  let logged: LinkState[] = [];
  for (const entry of readEntries(db, ACTIONS)) {
    const hasEnded = endedBy(db, entry);
    logged = logged.filter((link) => !hasEnded(link));
    const issued = issuedBy(entry);
    if (issued) logged.push(issued);
  }
  const matrixOf = matrixLookup(db);
  const stored = listLinks(db).map((link) => ({
    ...link,
    matrix: matrixOf(link.matrixId)?.slug ?? null,
    digest: digestOf(link.hash),
  }));
  return { stored: stored.map(snapshotOf), logged: logged.map(snapshotOf), mayBeMissing: true };
}
