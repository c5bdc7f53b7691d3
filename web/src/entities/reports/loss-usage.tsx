import { capitalise } from "@rolegrid/shared/text/words";
import { describeUse } from "@rolegrid/shared/usage/uses";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { PersonChip } from "~/entities/members/person-chip";
import { lossUsageQuery } from "~/entities/usage/queries";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { formatDay } from "~/lib/format";

/** Identifies a change to the server: a saved draft, or a pair of versions. */
export type ChangeRef = { draft: string } | { from: number; to: number };

const FIRST_SHOWN = 5;

/** Every card calls this with the same change, so they share one request. */
function useLosses(changeRef: ChangeRef) {
  const { slug, memberSnapshot } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const draftRevision = "draft" in changeRef ? draft?.revision : undefined;
  return useQuery(lossUsageQuery(slug, changeRef, { draftRevision, membersChangedAt: memberSnapshot.at })).data;
}

/** One note below the list of losses, shown if the decision log has no data for some of them. */
export function UnknownUsage({ changeRef }: { changeRef: ChangeRef }): ReactNode {
  const { href } = useWorkspace();
  if (!useLosses(changeRef)?.losses.some(({ used }) => used === null)) return null;
  return (
    <p className="text-muted text-sm">
      Whether they use what they lose is unknown without a recent{" "}
      <Link className="link" to={href("usage")}>
        decision log
      </Link>
      .
    </p>
  );
}

/** Whether the people who lose a resource use it. */
export function LossUsage({ changeRef, resource }: { changeRef: ChangeRef; resource: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const data = useLosses(changeRef);
  const loss = data?.losses.find((one) => one.resource === resource);
  if (!data || !loss || loss.used === null) return null;
  return (
    <div className="flex flex-col gap-1.5 border-t pt-2.5">
      <p className={loss.used > 0 ? "font-medium" : "text-muted"}>
        {capitalise(describeUse(loss.used, loss.strangers, data.period))}
      </p>
      <ul aria-label="Recent users" className="flex flex-wrap items-center gap-1.5 text-sm empty:hidden">
        {loss.users.slice(0, isOpen ? undefined : FIRST_SHOWN).map(({ id, name, lastAt }) => (
          <PersonChip key={id} member={{ id, name }}>
            {" "}
            <span className="text-muted">{formatDay(lastAt)}</span>
          </PersonChip>
        ))}
        {!isOpen && loss.users.length > FIRST_SHOWN && (
          <li>
            <button type="button" className="link px-1 py-0.5" onClick={() => setOpen(true)}>
              Show {loss.users.length - FIRST_SHOWN} more
            </button>
          </li>
        )}
      </ul>
    </div>
  );
}
