import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { formatTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { type Column, DataTable } from "~/ui/data-table";
import { Section } from "~/ui/page";
import { Segmented } from "~/ui/segmented";
import { Pending } from "~/ui/states";
import { type Delivery, deliveriesQuery, retryDelivery } from "./queries";

export const TEST_SENT = "A test is on its way. The delivery log shows how it went.";

const PAGE_SIZE = 50;
const STATUS_WORDS = { pending: "Waiting", delivered: "Delivered", failed: "Failed" };
const VIEWS = [
  { value: "all", label: "All" },
  { value: "pending", label: STATUS_WORDS.pending },
  { value: "failed", label: STATUS_WORDS.failed },
] as const;

function OutcomeCell({ delivery: { id, status, attempts, dueAt } }: { delivery: Delivery }): ReactNode {
  const action = useAction();
  return (
    <>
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
        <button type="button" className="link text-sm" onClick={() => action.mutate(() => retryDelivery(id))}>
          Try again now
        </button>
      )}
    </>
  );
}

const COLUMNS: Column<Delivery>[] = [
  {
    header: "Message",
    cell: ({ subject, createdAt }) => (
      <>
        {subject}
        <p className="text-muted text-sm">{formatTime(createdAt)}</p>
      </>
    ),
  },
  { header: "To", cell: ({ recipient }) => recipient },
  { header: "Outcome", className: "min-w-48", cell: (delivery) => <OutcomeCell delivery={delivery} /> },
];

export function DeliveryLog(): ReactNode {
  const [{ view, before }, show] = useState<{ view: (typeof VIEWS)[number]["value"]; before?: number }>({
    view: "all",
  });

  const filter = { status: view === "all" ? undefined : view, before, limit: PAGE_SIZE };
  const query = useQuery(deliveriesQuery(filter));
  const deliveries = query.data?.deliveries;
  const last = deliveries?.[PAGE_SIZE - 1];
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
        <DataTable
          label="Delivery log"
          columns={COLUMNS}
          rows={deliveries}
          rowKey={({ id }) => id}
          rowClassName={() => "align-top"}
        />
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
