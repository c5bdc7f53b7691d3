import { createReadStream } from "node:fs";
import { locationKey } from "@rolegrid/shared/access/locations";
import { describeProblem, InputError, within } from "@rolegrid/shared/input-error";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { ChangeAnalysis } from "@rolegrid/shared/report/change-analysis";
import type { ReportSection } from "@rolegrid/shared/report/sections";
import { dayOf } from "@rolegrid/shared/text/day";
import { count, listOf } from "@rolegrid/shared/text/words";
import {
  describeUse,
  type LossUsage,
  type Period,
  resourceTest,
  type Use,
  unknownPermissions,
  usageOfLosses,
} from "@rolegrid/shared/usage/uses";
import { readLog } from "../features/usage/read-log";
import type { TimeOptions } from "../features/usage/times";
import { DAY } from "../platform/durations";
import { unreadable } from "./files";
import { printNotice, printProgress, warn } from "./output";

export interface ChangeUsage {
  period: Period;
  losses: LossUsage[];
}

/** Keeps one entry for each person, lost permission and location, and one more for each person, however long the log is. */
export async function readUsage(
  path: string,
  analysis: ChangeAnalysis,
  { usageDays: days, ...options }: TimeOptions & { usageDays: number },
): Promise<ChangeUsage> {
  if (!analysis.hasMembers)
    throw new InputError({ message: "--usage needs the members.", remedy: "Add --members FILE." });
  const changed = new Set(analysis.impact.outcomes.map(({ resource }) => resource.normalize()));
  const since = Date.parse(dayOf(Date.now() - days * DAY));
  const isResource = resourceTest(analysis.before);
  const unknown = new Set<string>();
  const uses = new Map<string, Use>();
  const loggedDays = new Set<number>();
  const summary = await readLog(path === "-" ? process.stdin : createReadStream(path), options, (decisions, lines) => {
    for (const { at, person, allowed, scope, permission: asked } of decisions) {
      if (!isResource(asked) && unknown.size < 1000) unknown.add(asked);
      if (!allowed || at < since || !isResource(asked)) continue;
      const permission = changed.has(asked.normalize()) ? asked : "";
      const id = `${permission}\n${permission && scope ? locationKey(scope) : ""}\n${person}`;
      if (at > (uses.get(id)?.lastAt ?? 0)) uses.set(id, { person, permission, scope, lastAt: at });
      loggedDays.add(Math.floor(at / DAY));
    }
    printProgress(count(lines, "line"));
  })
    .finally(() => printProgress(""))
    .catch((error) => {
      throw within(path, error instanceof InputError ? error : unreadable(error));
    });
  warn(path, [...summary.warnings, ...unknownPermissions(unknown)]);
  if (summary.bad > 0) printNotice(`warning: ${path}: ${count(summary.bad, "line")} could not be read.`);
  for (const line of summary.badLines) printNotice(`  ${describeProblem(line)}`);
  return { period: { days, loggedDays: loggedDays.size }, losses: usageOfLosses(analysis, uses.values()) };
}

export function usageJson({ period, losses }: ChangeUsage): object {
  const usersOf = ({ users }: LossUsage) =>
    users?.map(({ member, lastAt }) => ({ id: member.id, lastUsed: new Date(lastAt).toISOString() })) ?? "unknown";
  return {
    ...period,
    losses: losses.map((loss) => ({
      resource: loss.resource,
      losing: loss.losing,
      usedBy: usersOf(loss),
      strangers: loss.strangers,
    })),
  };
}

export function usageSection({ before }: ChangeAnalysis, { period, losses }: ChangeUsage): ReportSection[] {
  const lines = losses.map(({ resource, losing, users, strangers }) => {
    const name = nameOf(findByKey(before.resources, resource) ?? { key: resource });
    const who = listOf(
      (users ?? []).map(({ member, lastAt }) => `${member.name ?? member.id} (${dayOf(lastAt)})`),
      "and",
      10,
    );
    return `${count(losing, "person loses", "people lose")} ${name}; ${describeUse(users?.length ?? null, strangers, period)}${who && `: ${who}`}.`;
  });
  return lines.length > 0 ? [{ title: "Who used what they lose", lines }] : [];
}
