import { count } from "@rolegrid/shared/text/words";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { api, call } from "~/entities/api/client";
import { change, liveQuery } from "~/entities/api/live";
import { formatTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { Section } from "~/ui/page";
import { Segmented } from "~/ui/segmented";
import { Pending } from "~/ui/states";
import { TableFrame } from "~/ui/table-frame";

export const TEST_SENT = "A test is on its way. The delivery log shows how it went.";

const PAGE = 50;
const STATUS_WORDS = { pending: "Waiting", delivered: "Delivered", failed: "Failed" };
const VIEWS = [
  { value: "all", label: "All" },
  { value: "pending", label: STATUS_WORDS.pending },
  { value: "failed", label: STATUS_WORDS.failed },
] as const;

export function DeliveryLog(): ReactNode {
  const [{ view, before }, show] = useState<{ view: (typeof VIEWS)[number]["value"]; before?: number }>({
    view: "all",
  });
  const action = useAction();
  const filter = { status: view === "all" ? undefined : view, before, limit: PAGE };
  const query = useQuery({
    ...liveQuery(["deliveries", filter], () => call(api.deliveries.$get({ query: filter }))),
    placeholderData: keepPreviousData,
  });
  const deliveries = query.data?.deliveries;
  const last = deliveries?.[PAGE - 1];
  return (
    <Section
      title="Delivery log"
      aside={<Segmented label="Show" options={VIEWS} value={view} onChange={(value) => show({ view: value })} />}
    >
      {!deliveries && <Pending query={query} />}
      {deliveries?.length === 0 && (
        <p className="text-muted">No messages. Those that fail are tried again for a day.</p>
      )}
      {deliveries && deliveries.length > 0 && (
        <TableFrame label="Delivery log" headings={["Message", "To", "Outcome"]}>
          {deliveries.map(({ id, subject, recipient, status, attempts, createdAt, dueAt }) => (
            <tr key={id} className="align-top">
              <td>
                {subject}
                <p className="text-muted text-sm">{formatTime(createdAt)}</p>
              </td>
              <td>{recipient}</td>
              <td className="min-w-48">
                {STATUS_WORDS[status]}
                {attempts.length > 0 && (
                  <p
                    className="text-muted text-sm"
                    title={attempts.map(({ at, outcome }) => `${formatTime(at)}: ${outcome}`).join("\n")}
                  >
                    {attempts.at(-1)?.outcome} · {count(attempts.length, "attempt")}
                    {status === "pending" && ` · next ${formatTime(dueAt)}`}
                  </p>
                )}
                {attempts.length > 0 && status !== "delivered" && (
                  <button
                    type="button"
                    className="link text-sm"
                    onClick={() => action.mutate(() => change(api.deliveries[":id"].retry.$post({ param: { id } })))}
                  >
                    Try again now
                  </button>
                )}
              </td>
            </tr>
          ))}
        </TableFrame>
      )}
      {(last || before) && (
        <div className="flex gap-2">
          {before && <Button onClick={() => show({ view })}>Newest</Button>}
          {last && <Button onClick={() => show({ view, before: last.id })}>Older</Button>}
        </div>
      )}
    </Section>
  );
}
