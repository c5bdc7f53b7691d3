import { locationName } from "@rolegrid/shared/access/locations";
import { describeAccess, rolesGiving } from "@rolegrid/shared/access/sentences";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import { escaped, titledTable } from "@rolegrid/shared/text/markdown";
import { formatNumber } from "@rolegrid/shared/text/words";
import type { Overview } from "~/entities/api/client";
import { queryClient } from "~/entities/api/query-client";
import { downloadCsv, downloadText } from "~/entities/downloads/download";
import { inLocation } from "~/entities/members/location-words";
import { fetchRoleSetMembers } from "~/entities/members/queries";
import { versionQuery } from "~/entities/versions/queries";
import { type AccessQuestion, answersFor, fetchLocalMembers, roleSetsToAsk } from "./access-question";
import { describeApproval } from "./describe-approval";
import { grantsQuery } from "./queries";

const inUtc = (time: number): string => new Date(time).toISOString();

const peopleHeader = ({ resource }: AccessQuestion): string[] => [
  ...["Id", "Name", "Email", "Access", "Through"],
  ...(resource.scope === undefined ? [] : ["Location"]),
];

/** A row for each person and location. A location where an inner role takes their access away is listed as denied. */
async function peopleRows(slug: string, question: AccessQuestion): Promise<string[][]> {
  const { pointInTime, resource } = question;
  const { matrix, memberSnapshot } = pointInTime;
  const { general, local } = roleSetsToAsk(question);
  const [everywhere, here] = await Promise.all([
    fetchRoleSetMembers(
      slug,
      memberSnapshot.at,
      general.map(({ id }) => id),
    ),
    fetchLocalMembers(slug, question, local),
  ]);
  const members = new Map([...everywhere, ...here].map((member) => [member.id, member]));
  return [...members.values()].flatMap((member) =>
    answersFor(question, member).map(({ scope, access, roles }) => [
      member.id,
      member.name ?? "",
      member.email ?? "",
      describeAccess(matrix, access),
      rolesGiving(matrix, roles, resource),
      ...(resource.scope === undefined ? [] : [locationName(scope) || "Everywhere"]),
    ]),
  );
}

const exportInfo = ({ pointInTime: { at = Date.now() }, resource, location }: AccessQuestion) => ({
  name: "who-can",
  source: `${resource.key}${inLocation(location)} at ${inUtc(at)}`,
});

export async function downloadPeople(slug: string, question: AccessQuestion): Promise<void> {
  await downloadCsv(slug, exportInfo(question), [peopleHeader(question), ...(await peopleRows(slug, question))]);
}

/** Saves a Markdown report for auditors: who had access, who approved it, and the hashes that identify the version. */
export async function downloadEvidence(overview: Overview, question: AccessQuestion): Promise<void> {
  const { slug } = overview;
  const { pointInTime, resource, location } = question;
  const { matrix, memberSnapshot, environment, at = Date.now() } = pointInTime;
  const [{ version }, grants, rows] = await Promise.all([
    queryClient.fetchQuery(versionQuery(slug, pointInTime.version ?? 0)),
    queryClient.fetchQuery(grantsQuery(slug, pointInTime, resource.key)),
    peopleRows(slug, question),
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
    ...(isGlobal(location) ? [] : [`Location: ${escaped(locationName(location))}`]),
    `Matrix: ${escaped(matrix.name)}, version ${version.number}, ${basis}`,
    `Content hash: \`${version.contentHash}\``,
    `Version hash: \`${version.hash}\`. \`rolegrid verify\` checks the history that it is part of.`,
    memberSnapshot.at === null
      ? "People: unknown, since no members had been loaded"
      : `People: ${formatNumber(new Set(rows.map(([id]) => id)).size)}, among the members that had been loaded by then`,
    ...(grants.length === 0 ? ["Roles: none"] : []),
  ];
  const parts = [
    `# Who could use ${escaped(nameOf(resource) + inLocation(location))}`,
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
    ...titledTable("People", peopleHeader(question), rows),
  ];
  await downloadText(slug, exportInfo(question), "md", `${parts.join("\n\n")}\n`);
}
