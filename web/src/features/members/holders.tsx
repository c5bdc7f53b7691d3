import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { groupBy, unique } from "@rolegrid/shared/collections";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import { capitalise, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { FIXED } from "~/entities/api/query-client";
import { inLocation } from "~/entities/members/location-words";
import type { Locator } from "~/entities/members/locators";
import { PeopleList } from "~/entities/members/people-list";
import { PersonChip } from "~/entities/members/person-chip";
import { ReportCard } from "~/entities/reports/change-lines";
import { useWorkspace } from "~/entities/workspace/workspace";
import { people } from "~/lib/format";
import { objectId } from "~/lib/object-id";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { Pending } from "~/ui/states";
import { type AccessQuestion, fetchLocalMembers, roleSetsToAsk } from "./access-question";
import { downloadEvidence, downloadPeople } from "./evidence";
import { groupHolders, type HolderGroup, locationsByAccess } from "./holder-groups";
import { describePointInTime } from "./use-point-in-time";

function Downloads({ question }: { question: AccessQuestion }): ReactNode {
  const { slug, overview } = useWorkspace();
  const { version, memberSnapshot } = question.pointInTime;
  const action = useAction();
  const downloadButton = (label: string, save: () => Promise<void>): ReactNode => (
    <Button icon={Download} disabled={action.isPending} onClick={() => action.mutate(save)}>
      {label}
    </Button>
  );
  return (
    <div className="flex flex-wrap gap-2">
      {version !== undefined &&
        downloadButton("Evidence report (Markdown)", () => downloadEvidence(overview, question))}
      {memberSnapshot.at !== null && downloadButton("People (CSV)", () => downloadPeople(slug, question))}
    </div>
  );
}

function locatorOf(question: AccessQuestion, access: string): Locator | undefined {
  const { pointInTime, resource, location } = question;
  if (resource.scope === undefined) return undefined;
  if (!isGlobal(location)) return { key: ["global"], locate: () => [{}] };
  return {
    key: ["who-can", objectId(pointInTime.matrix), pointInTime.at, resource.key, access],
    locate: (holder) => locationsByAccess(question, holder).get(access) ?? [],
  };
}

function GroupMembers({
  question,
  access,
  group,
}: {
  question: AccessQuestion;
  access: string;
  group: HolderGroup;
}): ReactNode {
  const { size, local, roleSets, without } = group;
  const { at } = question.pointInTime.memberSnapshot;
  return (
    <>
      <ShowMore items={local} step={20}>
        {(shown) => (
          <ul
            aria-label={`People${inLocation(question.location)}`}
            className="flex flex-wrap items-center gap-1.5 text-sm"
          >
            {shown.map(({ member, locations }) => (
              <PersonChip key={member.id} member={member} locations={locations} />
            ))}
          </ul>
        )}
      </ShowMore>
      {size > local.length && (
        <PeopleList roleSets={roleSets} at={at} without={without} locator={locatorOf(question, access)} />
      )}
    </>
  );
}

/** The roles and the people who have a resource, in a card for each access. */
export function Holders(question: AccessQuestion): ReactNode {
  const { slug } = useWorkspace();
  const { pointInTime, resource, location } = question;
  const { matrix, memberSnapshot, at } = pointInTime;
  // `pointInTime` is a new object in each render, so the dependencies name its parts.
  const inputs = [matrix, memberSnapshot, at, resource, JSON.stringify(location)];
  const { general, local } = useMemo(() => roleSetsToAsk(question), inputs);
  const query = useQuery({
    ...FIXED,
    queryKey: ["local-members", slug, memberSnapshot.at, local.map(({ id }) => id), location],
    queryFn: () => fetchLocalMembers(slug, question, local),
    enabled: local.length > 0,
  });
  const holders = useMemo(() => groupHolders(question, general, query.data ?? []), [general, query.data]);
  if (local.length > 0 && !query.data) return <Pending query={query} />;

  const roles = groupBy(matrix.roles, ({ key }) =>
    describeAccess(matrix, resolverOf(matrix).accessOf([key], resource)),
  );
  const accesses = unique([...roles.keys(), ...holders.groups.keys()])
    .filter((access) => access !== "denied")
    .sort();
  const hasMembers = memberSnapshot.at !== null;
  const who = hasMembers ? people(holders.total) : accesses.length > 0 ? "These roles" : "No role";
  return (
    <Section
      title={`${who} ${at === undefined ? "can" : "could"} use ${nameOf(resource)}${inLocation(location)}`}
      aside={<Downloads question={question} />}
    >
      <p className="text-muted md:-mt-2">{describePointInTime(pointInTime)}</p>
      {accesses.map((access) => {
        const group = holders.groups.get(access);
        return (
          <ReportCard key={access} title={`${capitalise(access)}${hasMembers ? `: ${people(group?.size ?? 0)}` : ""}`}>
            <p className="text-muted">
              Through {listOf((roles.get(access) ?? []).map(nameOf), "or", 15) || "several roles together"}
            </p>
            {group && <GroupMembers question={question} access={access} group={group} />}
          </ReportCard>
        );
      })}
    </Section>
  );
}
