import { setAccess } from "@rolegrid/shared/edits/set-access";
import { findByKey, nameIn, riskRank } from "@rolegrid/shared/matrix/lookup";
import { count } from "@rolegrid/shared/text/words";
import { type ReactNode, useState } from "react";
import { cellId, useUnusedGrants } from "~/entities/usage/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { RiskBadge } from "~/ui/badge";
import { Button, ButtonLink } from "~/ui/button";
import { Checkbox } from "~/ui/field";
import { ShowMore } from "~/ui/show-more";
import { Empty, Notice, Pending } from "~/ui/states";

export function UnusedGrants(): ReactNode {
  const { matrix, canEdit, edit, href } = useWorkspace();
  const { query, unused } = useUnusedGrants();
  const [ticked, setTicked] = useState(new Set<string>());
  if (!query.data) return <Pending query={query} />;
  const { days, loggedDays } = query.data.period;
  if (!unused)
    return (
      <Empty title="Usage is unknown">
        It takes a log from the last {days} days, in which someone with a known role was allowed something. Until then,
        no grant can be called unused.
      </Empty>
    );
  if (unused.length === 0)
    return (
      <Empty title="Every grant was used">
        In the last {days} days, each grant gave somebody something that they used.
      </Empty>
    );

  const grants = unused
    .map((cell) => ({
      ...cell,
      id: cellId(cell),
      risk: findByKey(matrix.resources, cell.resource)?.risk,
    }))
    .sort((a, b) => riskRank(b.risk) - riskRank(a.risk));
  const chosen = grants.filter(({ id }) => ticked.has(id));
  const tick = (id: string, isTicked: boolean): void =>
    setTicked(new Set(isTicked ? [...ticked, id] : [...ticked].filter((other) => other !== id)));
  return (
    <div className="flex flex-col gap-3">
      <Notice action={<ButtonLink to={href("", { unused: 1 })}>Show in the matrix</ButtonLink>}>
        {count(grants.length, "grant")} went unused in the last {days} days, of which the log covers {loggedDays}. What
        is needed once a year, or is not logged, looks the same.
      </Notice>
      {canEdit && (
        <div className="flex items-center justify-between gap-2 pl-4">
          <Checkbox
            checked={chosen.length === grants.length}
            onChange={({ target }) => setTicked(new Set(target.checked ? grants.map(({ id }) => id) : []))}
          >
            All {grants.length}
          </Checkbox>
          <Button
            disabled={chosen.length === 0}
            onClick={() =>
              edit(
                setAccess(
                  matrix,
                  chosen.map((cell) => ({ ...cell, access: "deny" })),
                ),
              )
            }
          >
            Remove {chosen.length > 0 && chosen.length} in a draft
          </Button>
        </div>
      )}
      <ShowMore items={grants} step={50}>
        {(shown) => (
          <ul aria-label="Unused grants" className="card divide-y">
            {shown.map(({ id, role, resource, risk }) => (
              <li key={id} className="px-4 py-1.5">
                <Checkbox
                  disabled={!canEdit}
                  checked={ticked.has(id)}
                  onChange={({ target }) => tick(id, target.checked)}
                >
                  {nameIn(matrix.roles, role)} · {nameIn(matrix.resources, resource)} <RiskBadge risk={risk} />
                </Checkbox>
              </li>
            ))}
          </ul>
        )}
      </ShowMore>
    </div>
  );
}
