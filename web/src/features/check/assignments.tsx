import { type CheckContext, isInForce, timeOf } from "@rolegrid/shared/access/assignments";
import { heldRole } from "@rolegrid/shared/access/hierarchy";
import { locationKey } from "@rolegrid/shared/access/locations";
import { uncountedAssignments } from "@rolegrid/shared/access/uncounted";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import type { Member, MemberAssignment } from "@rolegrid/shared/members/member";
import type { ReactNode } from "react";
import { LocationLabel } from "~/entities/scopes/location-label";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";

export type HeldRoles = Pick<Member, "roles" | "scopedRoles">;

const keyOf = ({ role, scope }: MemberAssignment): string => `${role}\n${locationKey(scope)}`;

function Lines({ title, lines }: { title: string; lines: ReactNode[] }): ReactNode {
  if (lines.length === 0) return null;
  return (
    <Section title={title}>
      <ShowMore items={[...lines.entries()]} step={8}>
        {(shown) => (
          <ul className="card divide-y">
            {shown.map(([position, line]) => (
              <li key={position} className="px-4 py-2">
                {line}
              </li>
            ))}
          </ul>
        )}
      </ShowMore>
    </Section>
  );
}

interface Props {
  holder: HeldRoles;
  resource: Resource;
  context: CheckContext;
}

/** Which assignments count for this check, and why the others do not. Shows nothing if all are global and lasting. */
export function Assignments({ holder, resource, context }: Props): ReactNode {
  const { matrix } = useWorkspace();
  if (!holder.scopedRoles) return null;
  const uncounted = uncountedAssignments(matrix, holder, resource.key, context);
  // Someone may hold a role in one place twice, once ended and once in force, so the time is tested for each.
  const misplaced = new Set(
    uncounted.filter(({ reason }) => reason !== "ended" && reason !== "unreadable-time").map(keyOf),
  );
  const counted: MemberAssignment[] = [
    ...holder.roles.map((role) => ({ role, scope: {} })),
    ...holder.scopedRoles.filter((one) => isInForce(one, timeOf(context)) && !misplaced.has(keyOf(one))),
  ];
  const lineOf = ({ role, scope, until }: MemberAssignment): ReactNode => (
    <>
      <span className="mr-1">{nameOf(heldRole(matrix.roles, role) ?? { key: role })}</span>{" "}
      <LocationLabel location={scope} />
      {until && <span className="ml-1 text-muted"> until {formatTime(Date.parse(until))}</span>}
    </>
  );
  return (
    <>
      <Lines title="Assignments that count" lines={counted.map(lineOf)} />
      <Lines title="Assignments that do not count" lines={uncounted.map(({ message }) => message)} />
    </>
  );
}
