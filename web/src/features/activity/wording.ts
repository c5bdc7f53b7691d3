import type { ActivityAction, ActivityEvent } from "@rolegrid/shared/activity/events";
import { type NewcomerCounts, newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import type { MemberAssignment } from "@rolegrid/shared/members/member";
import { capitalise, listOf } from "@rolegrid/shared/text/words";
import { describeAssignment } from "~/entities/members/location-words";

/** The choices of the filter, by the part of an action before its dot. */
export const ACTION_KINDS = {
  draft: "Edits",
  review: "Reviews",
  version: "Publishing",
  deployment: "Deployments",
  members: "Loading members",
  member: "Single members",
  finding: "Findings",
  usage: "Decision logs",
  "access-review": "Access reviews",
  export: "Exports",
  audit: "Code audits",
  settings: "Settings",
  account: "Accounts and sign-ins",
  invitation: "Invitations",
  token: "API tokens",
  refusal: "Refusals",
};

const ACTION_LABELS: Record<ActivityAction, string> = {
  "account.create": "Joined",
  "account.sign-in": "Signed in",
  "account.sign-out": "Signed out",
  "account.roles": "Changed an account's roles",
  "account.disable": "Disabled an account",
  "account.enable": "Enabled an account",
  "account.password": "Changed their password",
  "account.two-factor": "Changed two-factor sign-in",
  "account.link": "Linked single sign-on",
  "account.reset-link": "Made a password reset link",
  "account.reset": "Reset their password",
  "invitation.create": "Invited someone",
  "invitation.revoke": "Withdrew an invitation",
  "token.create": "Created an API token",
  "token.revoke": "Revoked an API token",
  "matrix.create": "Created the matrix",
  "members.load": "Loaded members",
  "members.undo": "Undid a load of members",
  "member.save": "Saved a member",
  "member.forget": "Erased a person's data",
  "member.remove": "Removed a member",
  "draft.open": "Opened a draft",
  "draft.edit": "Edited a draft",
  "draft.rename": "Renamed a draft",
  "draft.update": "Updated a draft",
  "draft.discard": "Discarded a draft",
  "draft.reopen": "Reopened a draft",
  "review.request": "Requested a review",
  "review.comment": "Commented",
  "review.approve": "Approved",
  "review.request-changes": "Requested changes",
  "review.withdraw": "Withdrew a request",
  "review.afterwards": "Reviewed afterwards",
  "version.publish": "Published",
  "deployment.deploy": "Deployed",
  "deployment.rollback": "Rolled back",
  "deployment.schedule": "Scheduled a deployment",
  "deployment.cancel": "Cancelled a deployment",
  "deployment.hold": "Deployment held",
  "deployment.notices": "Mailed notices",
  "finding.dismiss": "Dismissed a finding",
  "finding.restore": "Brought a finding back",
  "usage.load": "Loaded a decision log",
  "access-review.start": "Started an access review",
  "access-review.amend": "Changed an access review",
  "access-review.decide": "Decided in an access review",
  "access-review.close": "Closed an access review",
  "access-review.overdue": "Access review overdue",
  "access-review.skip": "Access review not started",
  "settings.restore": "Restored a backup",
  "settings.retention": "Changed how many days usage is kept",
  "export.download": "Exported",
  "export.preview": "Previewed an export",
  "export.report": "Downloaded a report",
  "export.notices": "Downloaded notices",
  "export.activity": "Downloaded the activity",
  "audit.report": "Added a code audit",
  "settings.approvals": "Changed the approvals needed",
  "settings.environments": "Changed the environments",
  "settings.webhook": "Changed a webhook",
  "settings.mail": "Changed the mail server",
  "settings.sso": "Changed the single sign-on groups",
  "refusal.sign-in": "Sign-in refused",
  "refusal.request": "Request refused",
};

/** An action that this build does not know is shown as it is stored. */
export const actionInWords = (action: string): string => ACTION_LABELS[action as ActivityAction] ?? action;

/** Ids, hashes and raw timestamps. The page hides them, and the downloads include them. */
const HIDDEN_FIELDS = new Set([
  "draft",
  "revision",
  "hash",
  "effect",
  "membersAt",
  "at",
  "editCount",
  "id",
  "as",
  "digest",
  "reviewerIds",
  "scheduledAt",
  "createdAt",
  "startsAt",
  "endsAt",
  "tokenId",
  "load",
  "hashVersion",
]);
const VERSION_FIELDS = new Set(["version", "baseVersion"]);

const isEmpty = (value: unknown): boolean =>
  value == null || value === "" || value === false || (Array.isArray(value) && value.length === 0);
const isRecord = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);
const labelOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function valueInWords(value: unknown): string {
  if (isEmpty(value)) return "none";
  if (Array.isArray(value)) return value.map(valueInWords).join(", ");
  if (typeof value !== "object") return value === true ? "yes" : String(value);
  const fields = Object.entries(Object(value)).filter(
    ([field, inner]) => !(field === "id" && typeof inner === "number") && !isEmpty(inner),
  );
  return fields.map(fieldInWords).join(", ") || "none";
}

function fieldInWords([field, value]: [string, unknown]): string {
  if (field !== "scopedRoles" || !Array.isArray(value)) return `${labelOf(field)} ${valueInWords(value)}`;
  return `holds ${listOf(value.map((held: MemberAssignment) => describeAssignment(held.role, held)))}`;
}

/** Replaces lists of hashes with their lengths, and the counts of visitors and new users with one sentence. */
function summarised(action: string, details: Record<string, unknown>): Record<string, unknown> {
  const event = { action, details } as ActivityEvent;
  if (event.action === "member.forget") {
    const { entries, versions, ...rest } = event.details;
    return { ...rest, entriesRedacted: Object(entries).length, versionsRedacted: Object(versions).length };
  }
  const { visitorLosses, visitorGains, newUserLosses, newUserGains, ...rest } = details;
  if (visitorGains === undefined) return details;
  const counts = { visitorLosses, visitorGains, newUserLosses, newUserGains } as NewcomerCounts;
  return { ...rest, besidesMembers: newcomersInWords(counts) };
}

/** A line for each change, with its old and new value, and for each other fact. */
export function detailLines(action: string, details: Record<string, unknown>): string[] {
  const { subject, action: verb, before, after, edits, changes, ...facts } = summarised(action, details);
  const isVersion = /^(version|deployment|draft)\./.test(action);
  const format = (value: unknown): string =>
    isVersion && typeof value === "number" ? `v${value}` : valueInWords(value);
  function changeInWords(): string {
    if (before === undefined && after === undefined) return "";
    if (before == null && isRecord(after)) return `Added: ${format(after)}`;
    if (after == null && isRecord(before)) return `Removed: ${format(before)}`;
    return `${format(before)} → ${format(after)}`;
  }
  const what = [subject && `${subject}:`, verb !== "cell" && verb, changeInWords()].filter(Boolean).join(" ");
  const others = Object.entries(facts).filter(
    ([field, value]) => !HIDDEN_FIELDS.has(field) && !isEmpty(value) && !(field === "version" && value === after),
  );
  const factInWords = ([field, value]: [string, unknown]): string => {
    if (VERSION_FIELDS.has(field)) return `${field === "version" ? "" : "from "}v${value}`;
    if (field === "title" || field === "name") return valueInWords(value);
    return `${capitalise(labelOf(field))}: ${valueInWords(value)}`;
  };
  return [
    what,
    others.map(factInWords).join(" · "),
    ...[edits ?? changes ?? []].flat().flatMap((inner) => detailLines("", Object(inner))),
  ].filter(Boolean);
}
