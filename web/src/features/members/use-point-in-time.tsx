import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useQueryParams } from "~/lib/use-params";
import { SelectField, TextField } from "~/ui/field";
import { Empty, Pending } from "~/ui/states";
import { type PointInTime, pointInTimeQuery } from "./queries";

const END_OF_DAY = "23:59";

export function describePointInTime({ version, at, environment, memberSnapshot }: PointInTime): string {
  const basis =
    version === undefined ? "this draft" : `v${version}${environment ? ` as deployed to ${environment}` : ""}`;
  if (memberSnapshot.at === null)
    return `Under ${basis}. No members ${at === undefined ? "are loaded" : "had been loaded by then"}.`;
  return at === undefined
    ? `Under ${basis}, with today's members.`
    : `Under ${basis}, with the members of ${formatTime(at)}.`;
}

/**
 * Lets the user pick a date and an environment with `fields`, and loads the matrix and the members as they were then.
 * Show `fallback` while `moment` is undefined.
 */
export function usePointInTime(): { pointInTime?: PointInTime; fields: ReactNode; fallback: ReactNode } {
  const { overview, matrix, memberSnapshot, isDraft, baseVersion } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const day = params.get("at") ?? "";
  const time = params.get("time") ?? END_OF_DAY;
  const environment = params.get("environment") ?? undefined;
  const at = day ? Math.max(0, new Date(`${day}T${time}:59.999`).getTime() || 0) : undefined;
  const isCurrentView = !day && !environment;
  const query = useQuery({ ...pointInTimeQuery(overview, at, environment), enabled: !isCurrentView });
  const set =
    (name: string) =>
    ({ target }: { target: { value: string } }): void =>
      changeParams({ [name]: target.value }, { replace: true });
  const fields = (
    <>
      <TextField label="On a past date" type="date" defaultValue={day} onChange={set("at")} />
      {day && <TextField label="At" type="time" defaultValue={time} onChange={set("time")} />}
      <SelectField label="Version" value={environment ?? ""} onChange={set("environment")}>
        <option value="">{day ? "The newest published" : isDraft ? "This draft" : `v${baseVersion}`}</option>
        {overview.environments.map(({ name }) => (
          <option key={name} value={name}>
            Deployed to {name}
          </option>
        ))}
      </SelectField>
    </>
  );
  if (isCurrentView)
    return {
      fields,
      fallback: null,
      pointInTime: { matrix, memberSnapshot, version: isDraft ? undefined : baseVersion },
    };
  if (query.data) return { fields, fallback: null, pointInTime: query.data };
  const fallback =
    query.data === null ? (
      <Empty title="Unknown">
        No version had been {environment ? `deployed to ${environment}` : "published"} by then.
      </Empty>
    ) : (
      <Pending query={query} />
    );
  return { fields, fallback };
}
