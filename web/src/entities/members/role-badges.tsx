import { isInForce } from "@rolegrid/shared/access/assignments";
import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { type Location, locationKey } from "@rolegrid/shared/access/locations";
import type { LocatedHolder } from "@rolegrid/shared/access/member-access";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { MemberAssignment } from "@rolegrid/shared/members/member";
import { formatNumber } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { describeAssignment, isInside } from "./location-words";

const FIRST_SHOWN = 6;

/** A badge for each role of a member, with its location and end. Assignments in `first` come before the others. */
export function RoleBadges({ member, first = {} }: { member: LocatedHolder; first?: Location }): ReactNode {
  const { matrix } = useWorkspace();
  const [isOpen, setOpen] = useState(false);
  const roleName = (key: string): string => {
    const role = heldRole(matrix.roles, key);
    return role ? nameOf(role) : `${key} (unknown)`;
  };
  const rank = ({ scope }: MemberAssignment): number => Number(!isInside(scope, first));
  const assignments = (member.scopedRoles ?? []).toSorted((a, b) => rank(a) - rank(b));
  const shown = isOpen ? assignments : assignments.slice(0, FIRST_SHOWN);
  return (
    <span className="flex flex-wrap items-center gap-1">
      {member.roles.map((key) => (
        <Badge key={key}>{roleName(key)}</Badge>
      ))}
      {shown.map((assignment) => (
        <Badge key={`${assignment.role} ${locationKey(assignment.scope)} ${assignment.until}`}>
          {!isInForce(assignment, Date.now()) && "Ended: "}
          {describeAssignment(roleName(assignment.role), assignment)}
        </Badge>
      ))}
      {assignments.length > shown.length && (
        <button type="button" className="link text-sm" onClick={() => setOpen(true)}>
          Show {formatNumber(assignments.length - shown.length)} more
        </button>
      )}
    </span>
  );
}
