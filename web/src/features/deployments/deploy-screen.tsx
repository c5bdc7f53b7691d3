import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link, Navigate, useNavigate } from "react-router";
import { deployVersion } from "~/entities/deployments/queries";
import { Report } from "~/entities/reports/report";
import { VersionSelect } from "~/entities/workspace/version-select";
import { useWorkspace } from "~/entities/workspace/workspace";
import { type FormFields, fieldsOf } from "~/lib/form";
import { toast } from "~/lib/toasts";
import { useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { TextAreaField, TextField, TimeZoneField } from "~/ui/field";
import { Page } from "~/ui/page";
import { Segmented } from "~/ui/segmented";
import { ErrorNotice, Notice, Pending } from "~/ui/states";
import { useVersionReport } from "./use-version-report";

const TIMINGS = [
  { value: "now", label: "Now" },
  { value: "later", label: "At a set time" },
] as const;

function ScheduleFields(): ReactNode {
  const [zone, setZone] = useState(Intl.DateTimeFormat().resolvedOptions().timeZone);
  return (
    <>
      <TextField label="Date and time" name="localTime" type="datetime-local" required />
      <TimeZoneField value={zone} onChange={setZone} />
      <TextField
        label="Window, in minutes"
        name="window"
        type="number"
        min={1}
        defaultValue={60}
        required
        hint="It is held if it cannot run within the window, or if the environment moves first."
      />
    </>
  );
}

function DeployForm({ name, current }: { name: string; current: number | null }): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const navigate = useNavigate();
  // Both versions are fixed when the page opens, so a publish or deployment by someone else cannot
  // change what is deployed.
  const [from, setFrom] = useState(current);
  const [newest] = useState(overview.newest.number);
  const [timing, setTiming] = useState<"now" | "later">("now");
  const to = Number(params.get("to") ?? newest);
  const { report, query } = useVersionReport(from, to);

  const leavesOutMembers = report?.memberSnapshot.at === null && overview.memberCount > 0;

  const deploy = useMutation({
    async mutationFn(fields: FormFields) {
      const schedule = {
        localTime: fields.text("localTime"),
        timeZone: fields.text("timeZone"),
        windowMinutes: Number(fields.text("window")),
      };
      const json = {
        version: to,
        from,
        reason: fields.text("reason"),
        schedule: timing === "later" ? schedule : undefined,
      };
      await deployVersion(slug, name, json);
      toast(timing === "later" ? "Scheduled." : `${name} is at v${to}.`);
      await navigate(href("deployments"));
    },
  });
  const form = (
    <form
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        deploy.mutate(fieldsOf(event.currentTarget));
      }}
    >
      <VersionSelect
        label="Version"
        value={to}
        onChange={(number) => changeParams({ to: number }, { replace: true })}
      />
      <Segmented label="When" options={TIMINGS} value={timing} onChange={setTiming} />
      {timing === "later" && <ScheduleFields />}
      <TextAreaField label="Note" name="reason" rows={2} />
      <ErrorNotice error={deploy.error} />
      <Button type="submit" tone="primary" disabled={!report || to === from || deploy.isPending}>
        {timing === "later" ? "Schedule" : "Deploy now"}
      </Button>
      {from !== null && (
        <Link className="link self-center" to={href("notices", { from, to })}>
          Tell the people affected first
        </Link>
      )}
    </form>
  );
  return (
    <Page
      title={`Deploy v${to} to ${name}`}
      lead={
        from === null
          ? `Nothing is deployed there yet, so everything counts as gained.${leavesOutMembers ? " With this many, the members are left out." : ""}`
          : `The impact from v${from}, which is there now.`
      }
      aside={form}
    >
      {from !== current && !deploy.isPending && (
        <Notice action={<Button onClick={() => setFrom(current)}>Show the impact from there</Button>}>
          {name} has just moved to v{current}.
        </Notice>
      )}
      {to < (from ?? 0) && <Notice>This is a rollback: it can bring back revoked access.</Notice>}
      {report ? (
        <Report report={report} changeRef={from === null ? undefined : { from, to }} />
      ) : (
        <Pending query={query} />
      )}
    </Page>
  );
}

export function DeployScreen(): ReactNode {
  const { overview, href } = useWorkspace();
  const [params] = useQueryParams();
  const environment = overview.environments.find(({ name }) => name === params.get("environment"));
  if (!environment) return <Navigate replace to={href("deployments")} />;
  return <DeployForm key={environment.name} name={environment.name} current={environment.version} />;
}
