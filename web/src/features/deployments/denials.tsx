import { dayOf } from "@rolegrid/shared/text/day";
import { count, formatNumber } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { DecisionTable } from "~/entities/usage/decision-table";
import { type DenialReport, denialsQuery } from "~/entities/usage/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatDay } from "~/lib/format";

const DAY_MS = 86_400_000;
const MIN_DAYS = 14;

function Chart({ days, deployments }: DenialReport): ReactNode {
  const byDay = new Map(days.map(({ day, denials }) => [day, denials]));
  const end = Math.max(Date.parse(dayOf()), Date.parse(days.at(-1)?.day ?? ""));
  const length = Math.max(MIN_DAYS, (end - Date.parse(days[0]?.day ?? "")) / DAY_MS + 1);
  const axis = Array.from({ length }, (_, at) => dayOf(end - (length - 1 - at) * DAY_MS));
  const most = Math.max(1, ...byDay.values());
  return (
    <figure className="flex flex-col gap-1">
      <figcaption className="font-semibold text-muted text-sm">
        Denials per day (UTC), at most {formatNumber(most)}
      </figcaption>
      <ol aria-label="Denials per day" className="mt-5 flex h-24 gap-px border-edge border-b">
        {axis.map((day) => {
          const denials = byDay.get(day);
          const version = deployments.findLast(({ start }) => dayOf(start) === day)?.version;
          const words = `${formatDay(day)}: ${denials === undefined ? "no log" : count(denials, "denial")}${version ? `, v${version} deployed` : ""}`;
          return (
            <li
              key={day}
              title={words}
              aria-label={words}
              className="relative flex min-w-0 flex-1 items-end hover:bg-sunken"
            >
              {version && (
                <span className="absolute -top-5 bottom-0 left-0 border-accent border-l border-dashed">
                  <span className="absolute right-1 font-semibold text-accent text-xs">v{version}</span>
                </span>
              )}
              {denials !== undefined && (
                <span
                  className="mx-auto min-h-px w-full max-w-8 rounded-t-sm bg-deny/70"
                  style={{ height: `${(100 * denials) / most}%` }}
                />
              )}
            </li>
          );
        })}
      </ol>
      <p className="flex justify-between text-muted text-xs">
        <span>{formatDay(axis[0] ?? "")}</span>
        <span>{formatDay(axis.at(-1) ?? "")}</span>
      </p>
    </figure>
  );
}

/** Charts the logged denials. It renders only for the environment that the decision log comes from. */
export function Denials({ name, version }: { name: string; version: number | null }): ReactNode {
  const { slug } = useWorkspace();
  const { data } = useQuery(denialsQuery(slug, version));
  if (data?.environment !== name || data.days.length === 0) return null;
  const explained = data.explained.reduce((sum, { total }) => sum + total, 0);
  return (
    <div className="flex flex-col gap-3 border-t px-4 py-3">
      <Chart {...data} />
      {version !== null && (
        <p className={explained > 0 ? "font-medium" : "text-muted"}>
          v{version} explains {explained > 0 ? count(explained, "denial") : "no logged denial"} since it was deployed.
        </p>
      )}
      <DecisionTable label="Denials that this version explains" groups={data.explained} />
    </div>
  );
}
