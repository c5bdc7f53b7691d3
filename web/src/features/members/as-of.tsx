import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { TextField } from "~/components/field";
import { Empty, Pending } from "~/components/states";
import { call, matrixApi } from "~/lib/api";
import { type Population, populationQuery, queryClient, versionQuery } from "~/lib/queries";
import { useQueryParams } from "~/lib/use-params";
import { useWorkspace } from "~/lib/workspace";

export interface Moment {
  matrix: Matrix;
  population: Population;
}

/** A date field, and below it `children` for the members and the version at the end of that day. Empty is now. */
export function AsOf({ children }: { children(moment: Moment): ReactNode }): ReactNode {
  const { slug, overview, matrix, population, isDraft, baseVersion } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const day = params.get("at") ?? "";
  const past = useQuery({
    queryKey: ["as-of", slug, day, overview.newest.number, population.at],
    enabled: day !== "",
    structuralSharing: false,
    async queryFn() {
      const at = Math.min(
        new Date(`${day}T23:59:59.999`).getTime(),
        Math.max(overview.newest.createdAt, population.at ?? 0),
      );
      if (!(at >= (overview.membersSince ?? Infinity))) return null;
      const { number } = await call(matrixApi["version-at"].$get({ param: { slug }, query: { at } }));
      if (number === null) return null;
      const [version, members] = await Promise.all([
        queryClient.fetchQuery(versionQuery(slug, number)),
        queryClient.fetchQuery(populationQuery(slug, at)),
      ]);
      return { number, matrix: version.matrix, population: members };
    },
  });
  const hint = day
    ? past.data && `By v${past.data.number}, with the members at the end of that day.`
    : `Now, by ${isDraft ? "this draft" : `v${baseVersion}`}.`;
  return (
    <>
      <TextField
        label="On a past date"
        type="date"
        className="[&_input]:w-44"
        hint={hint}
        defaultValue={day}
        onChange={({ target }) => changeParams({ at: target.value }, { replace: true })}
      />
      {!day && children({ matrix, population })}
      {day && past.data && children(past.data)}
      {day && past.data === null && <Empty title="Unknown">No members had been loaded by that day.</Empty>}
      {day && past.data === undefined && <Pending query={past} />}
    </>
  );
}
