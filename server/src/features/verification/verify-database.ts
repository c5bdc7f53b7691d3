import type { Db } from "../../platform/db/connection";
import { compareAccessReviews } from "../access-reviews/state-check";
import { compareAccounts } from "../accounts/account-state-check";
import { compareLinks } from "../accounts/link-state-check";
import { compareTokens } from "../accounts/token-state-check";
import { differencesOf, type StateComparison } from "../activity/state-check";
import { compareGroupMappings } from "../auth/state-check";
import { compareDrafts } from "../change-requests/drafts/state-check";
import { compareFollowUps } from "../change-requests/follow-ups/state-check";
import { compareVerdicts } from "../change-requests/reviews/state-check";
import { compareDeployments } from "../deployments/state-check";
import { compareDismissals } from "../findings/state-check";
import { compareMatrixSettings } from "../matrices/state-check";
import { listMatrices, type StoredMatrix } from "../matrices/store";
import { compareNotificationSettings } from "../notifications/state-check";
import { type Verification, verifyHashChains } from "./verify-chains";

const INSTALL_CHECKS: Record<string, (db: Db) => StateComparison> = {
  accounts: compareAccounts,
  tokens: compareTokens,
  "invitations and reset links": compareLinks,
  "single sign-on groups": compareGroupMappings,
  "notification settings": compareNotificationSettings,
};

const MATRIX_CHECKS: Record<string, (db: Db, matrix: StoredMatrix) => StateComparison> = {
  settings: compareMatrixSettings,
  deployments: compareDeployments,
  drafts: compareDrafts,
  approvals: compareVerdicts,
  "reviews owed": compareFollowUps,
  "access reviews": compareAccessReviews,
  "dismissed findings": compareDismissals,
};

/** A tampered row may make a check throw. That is reported as a fault, and the other checks still run. */
function faultsOf(subject: string, compare: () => StateComparison): string[] {
  try {
    return differencesOf(compare());
  } catch (error) {
    return [`The ${subject} cannot be compared with the activity log: ${String(error)}`];
  }
}

function checkState(db: Db): string[] {
  return [
    ...Object.entries(INSTALL_CHECKS).flatMap(([subject, compare]) => faultsOf(subject, () => compare(db))),
    ...listMatrices(db).flatMap((matrix) =>
      Object.entries(MATRIX_CHECKS).flatMap(([subject, compare]) =>
        faultsOf(`${subject} of ${matrix.slug}`, () => compare(db, matrix)),
      ),
    ),
  ];
}

/** Verifies the hash chains. If the log is intact, also verifies that each feature's rows match what the log says. */
export function verifyDatabase(db: Db, expected?: string): Verification {
  return verifyHashChains(db, expected, checkState);
}
