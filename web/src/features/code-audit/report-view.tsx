import { count, formatNumber } from "@rolegrid/shared/text/words";
import clsx from "clsx";
import type { ReactNode } from "react";
import { oneOf, useQueryParams } from "~/lib/use-params";
import { Badge } from "~/ui/badge";
import { TabbedPanel } from "~/ui/segmented";
import { ShowMore } from "~/ui/show-more";
import { Empty, WarningList } from "~/ui/states";
import { BySeverity, EvidenceLine, FindingList } from "./findings";
import type { Route, StoredAudit } from "./queries";

const STATUSES = [
  { status: "unprotected", words: "unprotected", tone: "deny", colour: "text-deny" },
  { status: "review", words: "to review", tone: "maybe", colour: "text-maybe" },
  { status: "protected", words: "protected", tone: "allow", colour: "text-allow" },
  { status: "public", words: "public", tone: "plain", colour: "" },
] as const;

const TABS = ["findings", "new", "routes", "advice"] as const;

function RouteLine({ route }: { route: Route }): ReactNode {
  const { kind, method, path, name, status, reason } = route;
  const look = STATUSES.find((one) => one.status === status);
  const subject = `${kind === "api" ? method : kind} ${path ?? name}`;
  return (
    <EvidenceLine
      {...route}
      subject={subject}
      message={reason}
      badges={<Badge tone={look?.tone}>{look?.words}</Badge>}
    />
  );
}

export function ReportView({ report, previousId, mended }: StoredAudit): ReactNode {
  const [params, changeParams] = useQueryParams();
  const tab = oneOf(TABS, params.get("tab")) ?? "findings";
  const chosen = tab === "routes" ? params.get("status") : null;
  const text = params.get("q") ?? "";
  const matching = <Item extends { file?: string }>(items: readonly Item[], labelOf: (item: Item) => string): Item[] =>
    items.filter((item) => `${labelOf(item)} ${item.file}`.toLowerCase().includes(text.trim().toLowerCase()));
  const [findings = [], advice = [], gone = []] = [report.findings, report.advice, mended].map((list) =>
    matching(list, ({ subject }) => subject),
  );
  const newFindings = findings.filter(({ isNew }) => isNew);
  const routes = matching(report.routes, ({ method, path, name }) => `${method} ${path ?? name}`).filter(
    ({ status }) => !chosen || status === chosen,
  );
  const lists = { findings, new: newFindings, routes, advice };
  const titles = { findings: "Findings", new: "New", routes: "Routes", advice: "Advice" };
  const emptyTitles = {
    findings: `No findings in ${count(report.routes.length, "route")}`,
    new: previousId ? "Nothing is new since the last report" : "There is no earlier report to compare with",
    routes: "No such routes",
    advice: "No advice",
  };
  return (
    <>
      <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
        {STATUSES.map(({ status, words, colour }) => {
          const amount = report.routes.filter((route) => route.status === status).length;
          return (
            <button
              key={status}
              type="button"
              aria-pressed={chosen === status}
              onClick={() => changeParams({ tab: "routes", status: chosen === status ? undefined : status })}
              className="card px-4 py-3 text-left hover:border-edge! aria-pressed:border-accent!"
            >
              <span className={clsx("block font-bold text-2xl", amount > 0 && colour)}>{formatNumber(amount)}</span>{" "}
              {words}
            </button>
          );
        })}
      </div>
      <WarningList warnings={report.warnings} />
      <TabbedPanel
        label="Parts of the report"
        options={TABS.map((value) => ({ value, label: `${titles[value]} (${formatNumber(lists[value].length)})` }))}
        value={tab}
        onChange={(value) => changeParams({ tab: value, status: undefined })}
        aside={
          <input
            type="search"
            aria-label="Filter by route or file"
            placeholder="Filter by route or file"
            className="control w-56"
            defaultValue={text}
            onChange={({ target }) => changeParams({ q: target.value }, { replace: true })}
          />
        }
      >
        {lists[tab].length === 0 && <Empty title={text ? "Nothing fits the filter" : emptyTitles[tab]} />}
        {(tab === "findings" || tab === "new") && <BySeverity findings={lists[tab]} />}
        {tab === "new" && <FindingList title="Gone since the last report" findings={gone} />}
        {tab === "advice" && <FindingList title="Advice" findings={advice} />}
        {tab === "routes" && (
          <ShowMore items={routes} step={100}>
            {(shown) => (
              <ul aria-label="Routes" className="card divide-y overflow-hidden">
                {shown.map((route) => (
                  <RouteLine
                    key={`${route.file}:${route.line} ${route.method} ${route.path ?? route.name}`}
                    route={route}
                  />
                ))}
              </ul>
            )}
          </ShowMore>
        )}
      </TabbedPanel>
    </>
  );
}
