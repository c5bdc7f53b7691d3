import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { groupBy, sumOf } from "@rolegrid/shared/collections";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { capitalise, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { PeopleList } from "~/entities/members/people-list";
import { ReportCard } from "~/entities/reports/change-lines";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime, people } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { useQueryParams } from "~/lib/use-params";
import { AccessMark } from "~/ui/access-mark";
import { Button, ButtonLink } from "~/ui/button";
import { ItemSelect } from "~/ui/item-select";
import { Page, Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { Empty, Notice, Pending } from "~/ui/states";
import { TableFrame } from "~/ui/table-frame";
import { downloadEvidence, downloadPeople } from "./evidence";
import { describeApproval, grantsQuery } from "./grants";
import { describeMoment, type Moment, useMoment } from "./use-moment";

interface Props {
  moment: Moment;
  resource: Resource;
}

function Downloads({ moment, resource }: Props): ReactNode {
  const { slug, overview } = useWorkspace();
  const action = useAction();
  const offer = (label: string, save: () => Promise<void>): ReactNode => (
    <Button icon={Download} disabled={action.isPending} onClick={() => action.mutate(save)}>
      {label}
    </Button>
  );
  return (
    <div className="flex flex-wrap gap-2">
      {moment.version !== undefined &&
        offer("Evidence report (Markdown)", () => downloadEvidence(overview, moment, resource))}
      {moment.memberSnapshot.at !== null && offer("People (CSV)", () => downloadPeople(slug, moment, resource))}
    </div>
  );
}

function Holders({ moment, resource }: Props): ReactNode {
  const { matrix, memberSnapshot } = moment;
  const wordsFor = (roles: readonly string[]): string =>
    describeAccess(matrix, resolverOf(matrix).accessOf(roles, resource));
  const sets = groupBy(memberSnapshot.roleSets, ({ roles }) => wordsFor(roles));
  const roles = groupBy(matrix.roles, ({ key }) => wordsFor([key]));
  const accesses = [...new Set([...roles.keys(), ...sets.keys()])].filter((access) => access !== "denied").sort();
  const sizeOf = (access: string): number => sumOf(sets.get(access) ?? [], ({ size }) => size);
  const hasMembers = memberSnapshot.at !== null;
  const who = hasMembers ? people(sumOf(accesses, sizeOf)) : accesses.length > 0 ? "These roles" : "No role";
  return (
    <Section
      title={`${who} ${moment.at === undefined ? "can" : "could"} use ${nameOf(resource)}`}
      aside={<Downloads moment={moment} resource={resource} />}
    >
      <p className="text-muted md:-mt-2">{describeMoment(moment)}</p>
      {accesses.map((access) => (
        <ReportCard key={access} title={`${capitalise(access)}${hasMembers ? `: ${people(sizeOf(access))}` : ""}`}>
          <p className="text-muted">
            Through {listOf((roles.get(access) ?? []).map(nameOf), "or", 15) || "several roles together"}
          </p>
          {sizeOf(access) > 0 && (
            <PeopleList roleSets={(sets.get(access) ?? []).map(({ id }) => id)} at={memberSnapshot.at} />
          )}
        </ReportCard>
      ))}
    </Section>
  );
}

function Approvals({ moment, resource }: Props): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const query = useQuery(grantsQuery(slug, moment, resource.key));
  if (!query.data) return <Pending query={query} />;
  return (
    <ShowMore items={query.data} step={20}>
      {(shown) => (
        <Section title="Who approved that">
          <TableFrame label="Approvals" headings={["Role", "Access", "Since", "Approval"]}>
            {shown.map(({ role, access, since }) => (
              <tr key={role.key} className="align-top *:max-w-80">
                <th scope="row" className="font-normal">
                  {nameOf(role)}
                </th>
                <td>
                  <AccessMark matrix={moment.matrix} access={access} />
                </td>
                <td>
                  <Link
                    className="link"
                    to={
                      since.number > 1 ? href("compare", { from: since.number - 1, to: since.number }) : href("history")
                    }
                  >
                    v{since.number}
                  </Link>{" "}
                  {since.reason}
                  <p className="text-muted text-sm">
                    {since.authorName} · {formatTime(since.createdAt)}
                  </p>
                </td>
                <td>{describeApproval(since, overview, formatTime)}</td>
              </tr>
            ))}
          </TableFrame>
        </Section>
      )}
    </ShowMore>
  );
}

function Answer({ moment, resourceKey }: { moment: Moment; resourceKey: string }): ReactNode {
  const { overview, href } = useWorkspace();
  const resource = findByKey(moment.matrix.resources, resourceKey);
  if (!resourceKey) return <Empty title="Choose a resource">Add a date to ask about the past.</Empty>;
  if (!resource)
    return (
      <Empty title="No such resource">
        {moment.version ? `v${moment.version}` : "This draft"} has none with the key <code>{resourceKey}</code>.
      </Empty>
    );
  const newest = overview.newest.number;
  return (
    <>
      <Holders moment={moment} resource={resource} />
      {moment.version === undefined ? (
        <Notice
          action={
            <ButtonLink to={href("who-can", { resource: resourceKey, version: newest })}>
              Ask about v{newest}
            </ButtonLink>
          }
        >
          Approvals and evidence exist only for published versions.
        </Notice>
      ) : (
        <Approvals moment={moment} resource={resource} />
      )}
    </>
  );
}

export function WhoCanScreen(): ReactNode {
  const { matrix } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const { moment, fields, instead } = useMoment();
  const key = params.get("resource") ?? "";
  return (
    <Page title="Who can" lead="Who has access to a resource, today or on a past date, and who approved that.">
      <div className="flex flex-wrap items-end gap-3">
        <ItemSelect
          label="Resource"
          none="Choose…"
          items={(moment?.matrix ?? matrix).resources}
          value={key}
          onChange={(resource) => changeParams({ resource })}
        />
        {fields}
      </div>
      {moment ? <Answer moment={moment} resourceKey={key} /> : instead}
    </Page>
  );
}
