import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess, rolesGiving } from "@rolegrid/shared/access/sentences";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { escaped, titledTable } from "@rolegrid/shared/text/markdown";
import { formatNumber } from "@rolegrid/shared/text/words";
import type { Overview } from "~/entities/api/client";
import { queryClient } from "~/entities/api/query-client";
import { downloadCsv, downloadText } from "~/entities/downloads/download";
import { fetchRoleSetMembers } from "~/entities/members/queries";
import { versionQuery } from "~/entities/versions/queries";
import { describeApproval } from "./describe-approval";
import { grantsQuery, type PointInTime } from "./queries";

const PEOPLE_HEADER = ["Id", "Name", "Email", "Access", "Through"];

const inUtc = (time: number): string => new Date(time).toISOString();

async function peopleRows(
  slug: string,
  { matrix, memberSnapshot }: PointInTime,
  resource: Resource,
): Promise<string[][]> {
  const accessOf = (roles: readonly string[]) => resolverOf(matrix).accessOf(roles, resource);
  const roleSets = memberSnapshot.roleSets.filter(({ roles }) => accessOf(roles) !== "deny").map(({ id }) => id);
  const members = await fetchRoleSetMembers(slug, memberSnapshot.at, roleSets);
  return members.map(({ id, name = "", email = "", roles }) => [
    id,
    name,
    email,
    describeAccess(matrix, accessOf(roles)),
    rolesGiving(matrix, roles, resource),
  ]);
}

const exportInfo = ({ at = Date.now() }: PointInTime, { key }: Resource) => ({
  name: "who-can",
  source: `${key} at ${inUtc(at)}`,
});

export async function downloadPeople(slug: string, pointInTime: PointInTime, resource: Resource): Promise<void> {
  await downloadCsv(slug, exportInfo(pointInTime, resource), [
    PEOPLE_HEADER,
    ...(await peopleRows(slug, pointInTime, resource)),
  ]);
}

/** Saves a Markdown report for auditors: who had access, who approved it, and the hashes that identify the version. */
export async function downloadEvidence(
  overview: Overview,
  pointInTime: PointInTime,
  resource: Resource,
): Promise<void> {
  const { slug } = overview;
  const { matrix, memberSnapshot, environment, at = Date.now() } = pointInTime;
  const [{ version }, grants, rows] = await Promise.all([
    queryClient.fetchQuery(versionQuery(slug, pointInTime.version ?? 0)),
    queryClient.fetchQuery(grantsQuery(slug, pointInTime, resource.key)),
    peopleRows(slug, pointInTime, resource),
  ]);
  const isSuperseded = pointInTime.at === undefined && version.number < overview.newest.number;
  const basis = environment
    ? `as deployed to ${escaped(environment)}`
    : isSuperseded
      ? `**which version ${overview.newest.number} had replaced by then**`
      : "as published";
  const facts = [
    `Moment: ${inUtc(at)}`,
    `Resource: ${escaped(resource.key)}`,
    `Matrix: ${escaped(matrix.name)}, version ${version.number}, ${basis}`,
    `Content hash: \`${version.contentHash}\``,
    `Version hash: \`${version.hash}\`. \`rolegrid verify\` checks the history that it is part of.`,
    memberSnapshot.at === null
      ? "People: unknown, since no members had been loaded"
      : `People: ${formatNumber(rows.length)}, among the members that had been loaded by then`,
    ...(grants.length === 0 ? ["Roles: none"] : []),
  ];
  const parts = [
    `# Who could use ${escaped(nameOf(resource))}`,
    facts.map((fact) => `- ${fact}`).join("\n"),
    ...titledTable(
      "Roles, and who approved their access",
      ["Role", "Access", "Since", "Published by", "Reason", "Approval"],
      grants.map(({ role, access, since }) => [
        nameOf(role),
        describeAccess(matrix, access),
        `v${since.number}, ${inUtc(since.createdAt)}`,
        since.authorName,
        since.reason,
        describeApproval(since, overview, inUtc),
      ]),
    ),
    ...titledTable("People", PEOPLE_HEADER, rows),
  ];
  await downloadText(slug, exportInfo(pointInTime, resource), "md", `${parts.join("\n\n")}\n`);
}
