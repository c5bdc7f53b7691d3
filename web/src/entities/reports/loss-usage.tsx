import { capitalise } from "@rolegrid/shared/text/words";
import { describeUse } from "@rolegrid/shared/usage/uses";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { call } from "~/entities/api/client";
import { PersonChip } from "~/entities/members/people-list";
import { usageApi, usageQuery } from "~/entities/usage/queries";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { formatDay } from "~/lib/format";

/** A stored draft, or two versions. */
export type Span = { draft: string } | { from: number; to: number };

const FIRST_SHOWN = 5;

/** Every card asks the same question, so it is fetched once. */
function useLosses(span: Span) {
  const { slug, memberSnapshot } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const key = ["losses", slug, span, "draft" in span && draft?.revision, memberSnapshot.at];
  return useQuery(usageQuery(key, () => call(usageApi.losses.$get({ param: { slug }, query: span })))).data;
}

/** Said once, below the losses, for those whose cards are silent about it. */
export function UnknownUsage({ span }: { span: Span }): ReactNode {
  const { href } = useWorkspace();
  if (!useLosses(span)?.losses.some(({ used }) => used === null)) return null;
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
export function LossUsage({ span, resource }: { span: Span; resource: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const data = useLosses(span);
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
