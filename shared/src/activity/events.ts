import type { NewcomerCounts } from "../compare/newcomers";
import type { Member } from "../members/member";
import type { EditInWords } from "../report/describe-edit";

interface Change<Value> {
  before: Value;
  after: Value;
}

type NoDetails = Record<string, never>;

interface AccountRoles {
  role: string | null;
  matrices: { slug: string; role: string }[];
}

/** A digest lets `rolegrid verify` check a secret or a long list without logging it. Release 0.1.0 logged none. */
interface Digest {
  digest?: string;
}

interface WebhookSummary {
  id: number;
  origin: string;
  format: string;
  events: string[];
  matrix?: string;
}

interface MailServerSummary {
  host: string;
  port: number;
  security: string;
  user: string;
  from: string;
}

interface MemberLoad {
  source?: string;
  mode?: string;
  /** The id of the load that was undone. */
  load?: number;
  added: number;
  changed: number;
  removed: number;
  /** Absent when the load changed nothing. */
  revision?: number;
  /** The first few changes only. */
  changes?: Partial<Change<Member>>[];
}

interface DraftReference {
  draft: string;
  title: string;
}

/** The fields from `reason` on are logged with an approval only. They say what the approver saw. */
interface ReviewStep extends DraftReference, Partial<NewcomerCounts> {
  revision?: number;
  text: string;
  cell?: { role: string; resource: string } | null;
  reason?: string;
  membersAt?: number | null;
  effect?: string;
  hashVersion?: number;
  membersLosing?: number;
  membersGaining?: number;
}

interface Publication extends DraftReference, Change<number>, Partial<NewcomerCounts> {
  version: number;
  reason: string;
  approvedBy: string[];
  changesRequestedBy?: string[];
  emergency: boolean;
  hash: string;
}

interface VersionMove {
  environment: string;
  before: number | null;
  after: number;
  reason: string;
}

interface Scheduled {
  /** When the scheduled deployment that this entry ends was requested. */
  scheduledAt?: number;
}

interface AccessReviewReference {
  review: number;
  title: string;
}

interface Dismissal {
  id: string;
  finding: string;
  reason: string | null;
}

/** The options of the request, which differ from one format to the next. */
type RequestOptions = object;

/**
 * The details that the activity log stores with each action. Stored entries never change, so a field that is added to
 * an action after a release must be optional here.
 */
export interface ActivityDetails {
  "account.create": { email: string; origin: string; after: AccountRoles };
  "account.sign-in": { method: string; address: string };
  "account.sign-out": NoDetails;
  "account.roles": { email: string } & Change<AccountRoles>;
  "account.disable": { email: string };
  "account.enable": { email: string };
  "account.password": NoDetails;
  "account.two-factor": Change<"on" | "off">;
  "account.link": { subject: string };
  "account.reset-link": { email: string } & Digest;
  "account.reset": { email: string };
  "invitation.create": { email: string; role: string; matrix?: string; days: number } & Digest;
  "invitation.revoke": { email: string };
  "token.create": { name: string; scopes: string[]; matrix?: string; days: number } & Digest;
  "token.revoke": { name: string; createdAt?: number };

  "matrix.create": { name: string; slug: string; reason: string; hash: string };
  "members.load": MemberLoad;
  "members.undo": MemberLoad;
  "member.save": Partial<Change<Member>>;
  "member.remove": Partial<Change<Member>>;
  "member.forget": {
    pseudonym: string;
    wasMember: boolean;
    entries: { id: number; hash: string }[];
    versions: { number: number; hash: string; formerContentHash: string }[];
  };

  "draft.open": DraftReference & { baseVersion: number };
  "draft.edit": { draft: string; revision: number; editCount: number; edits: EditInWords[] };
  "draft.rename": { draft: string } & Change<string>;
  "draft.update": { draft: string; conflicts?: { subject: string; keep?: string }[] } & Change<number>;
  "draft.discard": DraftReference;
  "draft.reopen": DraftReference;
  "review.request": ReviewStep;
  "review.comment": ReviewStep;
  "review.approve": ReviewStep;
  "review.request-changes": ReviewStep;
  "review.withdraw": ReviewStep;
  "review.afterwards": {
    kind: "emergency" | "rollback";
    environment: string | null;
    fromVersion: number;
    toVersion: number;
    text: string;
  };
  "version.publish": Publication;

  "deployment.deploy": VersionMove & Scheduled;
  "deployment.rollback": VersionMove & Scheduled;
  "deployment.schedule": VersionMove & {
    localTime: string;
    timeZone: string;
    windowMinutes: number;
    startsAt?: number;
    endsAt?: number;
    tokenId?: number;
  };
  "deployment.cancel": { environment: string; version: number } & Scheduled;
  "deployment.hold": { environment: string; version: number; reason: string } & Scheduled;
  "deployment.notices": RequestOptions & { queued: number };

  "finding.dismiss": Dismissal;
  "finding.restore": Dismissal;
  "usage.load": { source: string; counted: number; tooOld: number; bad: number };
  "audit.report": { name: string; routeCount: number; findingCount: number };

  "access-review.start": AccessReviewReference &
    Digest & { version: number; due: string; items: number; reviewers: string[]; reviewerIds?: string[] };
  "access-review.amend": AccessReviewReference &
    Change<{ reviewers: string[]; quarterly: boolean }> & { reviewerIds?: string[] };
  "access-review.decide": AccessReviewReference &
    Digest & {
      items: number;
      note: string;
      overruled?: string[];
      changes: { subject: string; before: string | null; after: string }[];
    };
  "access-review.close": AccessReviewReference & { items: number; decided: number; draft: string | null };
  "access-review.overdue": AccessReviewReference & { due: string; items: number; decided: number };
  "access-review.skip": AccessReviewReference & { reason: string };

  "export.download": RequestOptions;
  "export.preview": RequestOptions;
  "export.report": RequestOptions;
  "export.notices": RequestOptions;
  "export.activity": RequestOptions;

  "settings.approvals": Change<number>;
  "settings.environments": Change<string[]>;
  "settings.retention": Change<number>;
  "settings.webhook": Change<WebhookSummary | null>;
  "settings.mail": Change<MailServerSummary | null>;
  "settings.sso": Change<{ group: string; role: string; matrix: string | null }[]>;
  "settings.restore": { newestHash: string | null };

  "refusal.sign-in": { reason: string; address: string };
  "refusal.request": { request: string; reason: string };
}

export type ActivityAction = keyof ActivityDetails;

/** An action with its details. Checking `action` narrows `details`. */
export type ActivityEvent<Action extends ActivityAction = ActivityAction> = {
  [One in Action]: { action: One; details: ActivityDetails[One] };
}[Action];
