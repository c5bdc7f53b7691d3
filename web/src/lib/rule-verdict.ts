import { memoize } from "@rolegrid/shared/memoize";
import { judgeChange, type RuleVerdict } from "@rolegrid/shared/rules/judge-change";
import { type Crowd, exceptedMemberIds } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { useQuery } from "@tanstack/react-query";
import type { ChangeReport } from "./change-report";
import { memberQuery } from "./member-query";
import { FIXED, type Population, queryClient } from "./queries";
import { useWorkspace } from "./workspace";

const unnamed = memoize(({ roleSets }: Population): Crowd => ({ roleSets, named: [] }));
const verdicts = memoize((report: ChangeReport) =>
  memoize((crowd: Crowd) => judgeChange(report.before, report.after, crowd, dayOf())),
);

/** Until the members whom exceptions name have loaded, those exceptions do not count. */
export function useRuleVerdict(report: ChangeReport): RuleVerdict {
  const { slug } = useWorkspace();
  const { before, after, population } = report;
  const ids = exceptedMemberIds(before, after);
  const crowd = useQuery({
    ...FIXED,
    enabled: ids.length > 0 && population.at !== null,
    queryKey: ["crowd", slug, population.at, ids],
    async queryFn(): Promise<Crowd> {
      const members = await Promise.all(ids.map((id) => queryClient.fetchQuery(memberQuery(slug, id, population.at))));
      return { roleSets: population.roleSets, named: members.flatMap((member) => member ?? []) };
    },
  });
  return verdicts(report)(crowd.data ?? unnamed(population));
}
