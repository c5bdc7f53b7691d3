import { count, formatNumber, listOf } from "@rolegrid/shared/text/words";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { type ReactNode, useState } from "react";
import { type AccessReview, accessReviewsApi } from "~/entities/access-reviews/queries";
import { call } from "~/entities/api/client";
import { change } from "~/entities/api/live";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatDay } from "~/lib/format";
import { toast } from "~/lib/toasts";
import { useAction } from "~/lib/use-action";
import { useDebounced } from "~/lib/use-debounced";
import { RiskBadge } from "~/ui/badge";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { TextAreaField } from "~/ui/field";
import { Segmented } from "~/ui/segmented";
import { Empty, Pending } from "~/ui/states";
import { TableFrame } from "~/ui/table-frame";

const route = accessReviewsApi[":id"];
type Item = InferResponseType<typeof route.items.$get>["items"][number];
type Decision = NonNullable<Item["decision"]>;

const PAGE = 50;
const KINDS = [
  { value: "all", label: "All" },
  { value: "cell", label: "Grants" },
  { value: "assignment", label: "Members" },
] as const;
const STATES = [
  { value: "all", label: "Any" },
  { value: "none", label: "Undecided" },
  { value: "keep", label: "Kept" },
  { value: "revoke", label: "Revoked" },
] as const;
const DECISIONS = [
  { value: "keep", label: "Keep" },
  { value: "revoke", label: "Revoke" },
] as const;

const describeItem = ({ kind, roleName, subjectName }: Item): string =>
  kind === "cell" ? `${roleName} has ${subjectName}` : `${subjectName} holds ${roleName}`;

function ItemRow({
  item,
  usageDays,
  onDecide,
}: {
  item: Item;
  usageDays: number;
  onDecide?(decision: Decision): void;
}): ReactNode {
  const { detail, risk, lastUse, decision, deciderName, note, isOwn, overruled } = item;
  const what = describeItem(item);
  const verdict = decision ? `${decision === "keep" ? "Kept" : "Revoked"} by ${deciderName}${note && `: ${note}`}` : "";
  return (
    <tr>
      <th scope="row" className="font-normal">
        {what} <RiskBadge risk={risk ?? undefined} />
        <p className="text-muted text-sm">{detail}</p>
      </th>
      <td className={lastUse === "unused" ? "whitespace-nowrap font-medium" : "whitespace-nowrap text-muted"}>
        {typeof lastUse === "number"
          ? formatDay(lastUse)
          : lastUse === "unused"
            ? `Not in ${usageDays} days`
            : "Unknown"}
      </td>
      <td className="w-52">
        {onDecide && !isOwn && (
          <Segmented label={what} options={DECISIONS} value={decision ?? undefined} onChange={onDecide} />
        )}
        <p className="text-muted text-sm">{verdict || (onDecide ? isOwn && "Your own access" : "Undecided")}</p>
        {overruled.length > 0 && (
          <p className="font-medium text-sm">
            Overrules a revoke by {listOf(overruled.map(({ revokerName }) => revokerName))}
          </p>
        )}
      </td>
    </tr>
  );
}

export function ReviewItems({ review, isReviewer }: { review: AccessReview; isReviewer: boolean }): ReactNode {
  const { slug } = useWorkspace();
  const [view, setView] = useState({
    kind: "all" as (typeof KINDS)[number]["value"],
    state: "all" as (typeof STATES)[number]["value"],
    text: "",
    offset: 0,
  });
  const [bulk, setBulk] = useState<Decision>();
  const [disputed, setDisputed] = useState<Item>();
  const action = useAction();
  const show = (changes: Partial<typeof view>): void => setView({ ...view, offset: 0, ...changes });
  const param = { slug, id: review.id };
  const text = useDebounced(view.text);
  const filter = {
    kind: view.kind === "all" ? undefined : view.kind,
    decision: view.state === "all" ? undefined : view.state,
    text,
  };
  const query = useQuery({
    // Others' decisions show in the counts, which are polled.
    queryKey: ["live", "review-items", param, filter, view.offset, review.decided, review.revoked],
    queryFn: () => call(route.items.$get({ param, query: { ...filter, offset: view.offset, limit: PAGE } })),
    placeholderData: keepPreviousData,
  });
  async function decide(
    items: typeof filter | { ids: number[] },
    decision: Decision,
    note = "",
    overrule = false,
  ): Promise<void> {
    const { ownSkipped, revokedSkipped } = await change(
      route.decisions.$post({ param, json: { items, decision, note, overrule } }),
    );
    if (revokedSkipped > 0) toast(`${count(revokedSkipped, "item stays", "items stay")} revoked by another reviewer.`);
    if (ownSkipped > 0) toast(`Your own access is left for another reviewer: ${count(ownSkipped, "item")}.`);
  }
  function decideOne(item: Item, decision: Decision): void {
    if (decision === "keep" && item.revokedByOthers.length > 0) setDisputed(item);
    else action.mutate(() => decide({ ids: [item.id] }, decision));
  }
  if (!query.data) return <Pending query={query} />;
  const { items, total, usageDays } = query.data;
  const isSettled = text === view.text && !query.isPlaceholderData;
  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center gap-2">
        <input
          type="search"
          aria-label="Find items"
          placeholder="Find"
          className="control w-36 grow"
          value={view.text}
          onChange={({ target }) => show({ text: target.value })}
        />
        <Segmented label="Kind" options={KINDS} value={view.kind} onChange={(kind) => show({ kind })} />
        <Segmented label="Decision" options={STATES} value={view.state} onChange={(state) => show({ state })} />
      </div>
      <div className="flex flex-wrap items-center gap-2">
        <p className="flex-1 text-muted">
          {total > PAGE
            ? `${formatNumber(view.offset + 1)} to ${formatNumber(view.offset + items.length)} of ${formatNumber(total)}`
            : count(total, "item")}
          , riskiest first
        </p>
        {view.offset > 0 && <Button onClick={() => show({ offset: view.offset - PAGE })}>Previous</Button>}
        {view.offset + PAGE < total && <Button onClick={() => show({ offset: view.offset + PAGE })}>Next</Button>}
        {isReviewer &&
          DECISIONS.map(({ value, label }) => (
            <Button key={value} disabled={total === 0 || !isSettled} onClick={() => setBulk(value)}>
              {label} all {formatNumber(total)}…
            </Button>
          ))}
      </div>
      {items.length === 0 ? (
        <Empty title="No item matches" />
      ) : (
        <TableFrame label="Items" headings={["Access", "Last use", "Decision"]}>
          {items.map((item) => (
            <ItemRow
              key={item.id}
              item={item}
              usageDays={usageDays}
              onDecide={isReviewer ? (decision) => decideOne(item, decision) : undefined}
            />
          ))}
        </TableFrame>
      )}
      {bulk && (
        <FormDialog
          title={`${bulk === "keep" ? "Keep" : "Revoke"} ${count(total, "item")}`}
          submitLabel={bulk === "keep" ? "Keep" : "Revoke"}
          onClose={() => setBulk(undefined)}
          onSubmit={(fields) => decide(filter, bulk, fields.text("note"))}
        >
          {view.state !== "none" && review.decided > 0 && (
            <p className="text-muted">
              {bulk === "keep"
                ? "What another reviewer revoked stays revoked. Other earlier decisions are replaced."
                : "This replaces earlier decisions."}{" "}
              To leave those, show only the undecided first.
            </p>
          )}
          <TextAreaField label="Note for the evidence" name="note" rows={2} />
        </FormDialog>
      )}
      {disputed && (
        <FormDialog
          title="Overrule a revoke"
          submitLabel="Overrule and keep"
          onClose={() => setDisputed(undefined)}
          onSubmit={(fields) => decide({ ids: [disputed.id] }, "keep", fields.text("note"), true)}
        >
          <p>
            {describeItem(disputed)}, and {listOf(disputed.revokedByOthers)} revoked that
            {disputed.note ? `: ${disputed.note}` : "."}
          </p>
          <p className="text-muted">The evidence will show both decisions.</p>
          <TextAreaField label="Why it is kept" name="note" rows={2} required />
        </FormDialog>
      )}
    </div>
  );
}
