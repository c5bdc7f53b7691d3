import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { DecisionTable } from "~/entities/usage/decision-table";
import { driftQuery, setRetention, usageLoadsQuery } from "~/entities/usage/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { oneOf, useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { TextField } from "~/ui/field";
import { Page, PanelSection } from "~/ui/page";
import { TabbedPanel } from "~/ui/segmented";
import { Empty, Pending } from "~/ui/states";
import { LoadLog } from "./load-log";
import { UnusedGrants } from "./unused-grants";

const TABS = [
  { value: "unused", label: "Unused grants" },
  { value: "drift", label: "Drift" },
] as const;

function Drift(): ReactNode {
  const { overview } = useWorkspace();
  const query = useQuery(driftQuery(overview));
  if (!query.data) return <Pending query={query} />;
  const { since, drift } = query.data;
  if (since === null)
    return (
      <Empty title="Nothing is deployed yet">
        Drift is measured against the version in production. Deploy one under Deployments.
      </Empty>
    );
  if (drift.length === 0)
    return (
      <Empty title="No drift">
        No logged decision since {formatTime(since)} contradicts the version that was deployed.
      </Empty>
    );
  return (
    <div className="flex flex-col gap-3">
      <p className="text-muted">
        The version in production at the time would have decided these the other way. The application runs other code,
        or another version.
      </p>
      <DecisionTable label="Drift" groups={drift} />
    </div>
  );
}

export function UsageScreen(): ReactNode {
  const { slug, href, may } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const [isSetting, setSetting] = useState(false);
  const query = useQuery(usageLoadsQuery(slug));
  if (!query.data) return <Pending query={query} />;
  const { loads, underWay, retentionDays } = query.data;
  const tab = oneOf(["drift"], params.get("tab")) ?? "unused";

  const aside = (
    <>
      <PanelSection title="What is stored">
        <p>
          Totals for each person, permission and day, for {count(retentionDays, "day")}. The log itself is not kept.
        </p>
        {may("matrix:configure") && (
          <Button className="self-start" onClick={() => setSetting(true)}>
            Change retention
          </Button>
        )}
      </PanelSection>
      <PanelSection title="Also shown">
        <p>
          Each review says who used what they lose, and{" "}
          <Link className="link" to={href("deployments")}>
            Deployments
          </Link>{" "}
          charts the denials.
        </p>
      </PanelSection>
      {loads.length > 0 && (
        <PanelSection title="Last loads">
          {loads.map(({ source, counted, bad, createdAt }) => (
            <p key={createdAt} className="text-sm">
              {source}
              <span className="block text-muted">
                {count(counted, "decision")}
                {bad > 0 && `, ${count(bad, "bad line")}`} · {formatTime(createdAt)}
              </span>
            </p>
          ))}
        </PanelSection>
      )}
    </>
  );
  return (
    <Page title="Usage" lead="What people really do, from your application's decision log." aside={aside}>
      {may("usage:load") && (
        <div className="flex flex-col gap-3">
          <LoadLog linesRead={underWay.at(-1)?.lines} />
        </div>
      )}
      <TabbedPanel label="Usage" options={TABS} value={tab} onChange={(value) => changeParams({ tab: value })}>
        {tab === "drift" ? <Drift /> : <UnusedGrants />}
      </TabbedPanel>
      {isSetting && (
        <FormDialog
          title="Keep totals for"
          submitLabel="Save"
          onClose={() => setSetting(false)}
          onSubmit={({ text }) => setRetention(slug, Number(text("days")))}
        >
          <TextField
            label="Days"
            name="days"
            type="number"
            min={1}
            max={3650}
            defaultValue={retentionDays}
            required
            hint="Older totals are deleted at once, and for good."
          />
        </FormDialog>
      )}
    </Page>
  );
}
