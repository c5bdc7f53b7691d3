import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess, rolesGiving } from "@rolegrid/shared/access/sentences";
import { groupBy, sumOf } from "@rolegrid/shared/collections";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Member } from "@rolegrid/shared/members/member";
import { capitalise, listOf } from "@rolegrid/shared/text/words";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "~/components/button";
import { ItemSelect } from "~/components/item-select";
import { Page, Section } from "~/components/page";
import { PeopleList } from "~/components/people-list";
import { ReportCard } from "~/components/report/change-lines";
import { Empty } from "~/components/states";
import { call, matrixApi } from "~/lib/api";
import { downloadCsv } from "~/lib/download";
import { people } from "~/lib/format";
import { useAction } from "~/lib/live";
import { useQueryParams } from "~/lib/use-params";
import { useWorkspace } from "~/lib/workspace";
import { AsOf, type Moment } from "./as-of";

const PAGE = 20_000;

async function everyoneIn(slug: string, roleSets: number[], at: number | null): Promise<Member[]> {
  const members: Member[] = [];
  for (let total = 1; members.length < total; ) {
    const page = await call(
      matrixApi.members.search.$post({
        param: { slug },
        json: { roleSets, at: at ?? undefined, offset: members.length, limit: PAGE },
      }),
    );
    members.push(...page.members);
    total = page.total;
  }
  return members;
}

function Holders({ resourceKey, moment: { matrix, population } }: { resourceKey: string; moment: Moment }): ReactNode {
  const { slug } = useWorkspace();
  const download = useAction();
  const resource = findByKey(matrix.resources, resourceKey);
  if (!resource) return <Empty title="The matrix has no such resource at that time" />;

  const wordsFor = (roles: readonly string[]): string =>
    describeAccess(matrix, resolverOf(matrix).accessOf(roles, resource));
  const sets = groupBy(population.roleSets, ({ roles }) => wordsFor(roles));
  const roles = groupBy(matrix.roles, ({ key }) => wordsFor([key]));
  const accesses = [...new Set([...roles.keys(), ...sets.keys()])].filter((access) => access !== "denied").sort();
  const setsOf = (access: string) => sets.get(access) ?? [];
  const all = accesses.flatMap(setsOf);

  const save = async (): Promise<void> => {
    const members = await everyoneIn(
      slug,
      all.map(({ id }) => id),
      population.at,
    );
    const lines = members.map(({ id, name = "", email = "", roles: held }) => [
      id,
      name,
      email,
      wordsFor(held),
      rolesGiving(matrix, held, resource),
    ]);
    await downloadCsv(slug, { name: "who-can", source: resourceKey }, [
      ["Id", "Name", "Email", "Access", "Through"],
      ...lines,
    ]);
  };
  const button = (
    <Button icon={Download} disabled={download.isPending} onClick={() => download.mutate(save)}>
      {download.isPending ? "Collecting…" : "Download CSV"}
    </Button>
  );
  return (
    <Section title={`${people(sumOf(all, ({ size }) => size))} can use it`} aside={button}>
      {accesses.map((access) => (
        <ReportCard key={access} title={`${capitalise(access)}: ${people(sumOf(setsOf(access), ({ size }) => size))}`}>
          <p className="text-muted">
            Through {listOf((roles.get(access) ?? []).map(nameOf), "or", 15) || "several roles together"}
          </p>
          {setsOf(access).length > 0 && <PeopleList roleSets={setsOf(access).map(({ id }) => id)} at={population.at} />}
        </ReportCard>
      ))}
    </Section>
  );
}

export function ResourceScreen(): ReactNode {
  const { matrix } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const key = params.get("resource") ?? "";
  return (
    <Page title="Who can" lead="Who has a permission, today or on a past date.">
      <div className="flex">
        <ItemSelect
          label="Resource"
          none="Choose…"
          items={matrix.resources}
          value={key}
          onChange={(resource) => changeParams({ resource })}
        />
      </div>
      {key && <AsOf>{(moment) => <Holders resourceKey={key} moment={moment} />}</AsOf>}
    </Page>
  );
}
