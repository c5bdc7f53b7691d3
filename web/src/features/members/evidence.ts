import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess, rolesGiving } from "@rolegrid/shared/access/sentences";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { escaped, titledTable } from "@rolegrid/shared/text/markdown";
import { formatNumber } from "@rolegrid/shared/text/words";
import { call, matrixApi, type Overview } from "~/entities/api/client";
import { queryClient } from "~/entities/api/query-client";
import { downloadCsv, downloadText } from "~/entities/downloads/download";
import { versionQuery } from "~/entities/versions/queries";
import { describeApproval, grantsQuery } from "./grants";
import type { Moment } from "./use-moment";

const PAGE = 20_000;
const PEOPLE_HEAD = ["Id", "Name", "Email", "Access", "Through"];

const inUtc = (time: number): string => new Date(time).toISOString();

async function peopleRows(slug: string, { matrix, memberSnapshot }: Moment, resource: Resource): Promise<string[][]> {
  const accessOf = (roles: readonly string[]) => resolverOf(matrix).accessOf(roles, resource);
  const roleSets = memberSnapshot.roleSets.filter(({ roles }) => accessOf(roles) !== "deny").map(({ id }) => id);
  const members: Member[] = [];
  for (let total = roleSets.length; members.length < total; ) {
    const json = { roleSets, at: memberSnapshot.at ?? undefined, offset: members.length, limit: PAGE };
    const page = await call(matrixApi.members.search.$post({ param: { slug }, json }));
    members.push(...page.members);
    total = page.total;
  }
  return members.map(({ id, name = "", email = "", roles }) => [
    id,
    name,
    email,
    describeAccess(matrix, accessOf(roles)),
    rolesGiving(matrix, roles, resource),
  ]);
}

const aboutOf = ({ at = Date.now() }: Moment, { key }: Resource) => ({
  name: "who-can",
  source: `${key} at ${inUtc(at)}`,
});

export async function downloadPeople(slug: string, moment: Moment, resource: Resource): Promise<void> {
  await downloadCsv(slug, aboutOf(moment, resource), [PEOPLE_HEAD, ...(await peopleRows(slug, moment, resource))]);
}

/** The question, the answer, who approved each role's access, and the hashes that tie them to the history. */
export async function downloadEvidence(overview: Overview, moment: Moment, resource: Resource): Promise<void> {
  const { slug } = overview;
  const { matrix, memberSnapshot, environment, at = Date.now() } = moment;
  const [{ version }, grants, rows] = await Promise.all([
    queryClient.fetchQuery(versionQuery(slug, moment.version ?? 0)),
    queryClient.fetchQuery(grantsQuery(slug, moment, resource.key)),
    peopleRows(slug, moment, resource),
  ]);
  const isSuperseded = moment.at === undefined && version.number < overview.newest.number;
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
    ...titledTable("People", PEOPLE_HEAD, rows),
  ];
  await downloadText(slug, aboutOf(moment, resource), "md", `${parts.join("\n\n")}\n`);
}
