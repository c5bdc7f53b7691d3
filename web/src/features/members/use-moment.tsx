import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { call, matrixApi, type Overview } from "~/entities/api/client";
import { queryClient } from "~/entities/api/query-client";
import { memberSnapshotQuery, type StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { versionQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useQueryParams } from "~/lib/use-params";
import { SelectField, TextField } from "~/ui/field";
import { Empty, Pending } from "~/ui/states";

export interface Moment {
  matrix: Matrix;
  memberSnapshot: StoredMemberSnapshot;
  /** Undefined for a draft. */
  version?: number;
  /** Undefined for now. */
  at?: number;
  /** Set if the version is the one that was deployed there. */
  environment?: string;
}

const END_OF_DAY = "23:59";

async function versionAt(slug: string, at: number, environment: string | undefined): Promise<number | null> {
  if (!environment) return (await call(matrixApi["version-at"].$get({ param: { slug }, query: { at } }))).number;
  const { environments } = await call(matrixApi.environments.$get({ param: { slug }, query: {} }));
  const done = (environments.find(({ name }) => name === environment)?.deployments ?? [])
    .flatMap(({ status, settledAt, toVersion }) =>
      status === "done" && settledAt && settledAt <= at ? { settledAt, toVersion } : [],
    )
    .sort((a, b) => b.settledAt - a.settledAt);
  return done[0]?.toVersion ?? null;
}

/** Null when no version had been published, or deployed, by then. */
async function loadMoment(
  { slug, membersSince, membersChangedAt }: Overview,
  asked: number | undefined,
  environment: string | undefined,
): Promise<Moment | null> {
  const at = asked ?? Number.MAX_SAFE_INTEGER;
  const version = await versionAt(slug, at, environment);
  if (version === null) return null;
  const membersAt = at >= (membersSince ?? Infinity) ? Math.min(at, membersChangedAt ?? at) : null;
  const [{ matrix }, memberSnapshot] = await Promise.all([
    queryClient.fetchQuery(versionQuery(slug, version)),
    queryClient.fetchQuery(memberSnapshotQuery(slug, membersAt)),
  ]);
  return { matrix, memberSnapshot, version, environment, at: at < Date.now() ? at : undefined };
}

export function describeMoment({ version, at, environment, memberSnapshot }: Moment): string {
  const basis =
    version === undefined ? "this draft" : `v${version}${environment ? ` as deployed to ${environment}` : ""}`;
  if (memberSnapshot.at === null)
    return `Under ${basis}. No members ${at === undefined ? "are loaded" : "had been loaded by then"}.`;
  return at === undefined
    ? `Under ${basis}, with today's members.`
    : `Under ${basis}, with the members of ${formatTime(at)}.`;
}

/** The matrix and the members at the moment that `fields` ask for. `instead` is what to show while there is none. */
export function useMoment(): { moment?: Moment; fields: ReactNode; instead: ReactNode } {
  const { slug, overview, matrix, memberSnapshot, isDraft, baseVersion } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const day = params.get("at") ?? "";
  const time = params.get("time") ?? END_OF_DAY;
  const environment = params.get("environment") ?? undefined;
  const at = day ? Math.max(0, new Date(`${day}T${time}:59.999`).getTime() || 0) : undefined;
  const isOpenOne = !day && !environment;
  const query = useQuery({
    queryKey: ["moment", slug, at, environment, overview.newest.number, overview.environments, memberSnapshot.at],
    enabled: !isOpenOne,
    structuralSharing: false,
    queryFn: () => loadMoment(overview, at, environment),
  });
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
  if (isOpenOne)
    return { fields, instead: null, moment: { matrix, memberSnapshot, version: isDraft ? undefined : baseVersion } };
  if (query.data) return { fields, instead: null, moment: query.data };
  const instead =
    query.data === null ? (
      <Empty title="Unknown">
        No version had been {environment ? `deployed to ${environment}` : "published"} by then.
      </Empty>
    ) : (
      <Pending query={query} />
    );
  return { fields, instead };
}
