import { count, formatNumber, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import {
  type AccessReview,
  type AccessReviewItem,
  decideItems,
  reviewItemsQuery,
} from "~/entities/access-reviews/queries";
import { describeAssignment } from "~/entities/members/location-words";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatDay } from "~/lib/format";
import { toast } from "~/lib/toasts";
import { useAction } from "~/lib/use-action";
import { useDebounced } from "~/lib/use-debounced";
import { RiskBadge } from "~/ui/badge";
import { Button } from "~/ui/button";
import { type Column, DataTable } from "~/ui/data-table";
import { FormDialog } from "~/ui/dialog";
import { TextAreaField } from "~/ui/field";
import { Segmented } from "~/ui/segmented";
import { Empty, Pending } from "~/ui/states";

type ItemDecision = NonNullable<AccessReviewItem["decision"]>;

const PAGE_SIZE = 50;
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

const describeItem = ({ kind, roleName, subjectName, scope, until }: AccessReviewItem): string =>
  kind === "cell"
    ? `${roleName} has ${subjectName}`
    : `${subjectName} holds ${describeAssignment(roleName, { scope, until })}`;

function describeLastUse({ lastUse }: AccessReviewItem, usageDays: number): string {
  if (typeof lastUse === "number") return formatDay(lastUse);
  return lastUse === "unused" ? `Not in ${usageDays} days` : "Unknown";
}

/** Without `onDecide`, it only shows the decision. */
function DecisionCell({
  item,
  onDecide,
}: {
  item: AccessReviewItem;
  onDecide?(decision: ItemDecision): void;
}): ReactNode {
  const { decision, deciderName, note, isOwn, overruled } = item;
  const verdict = decision ? `${decision === "keep" ? "Kept" : "Revoked"} by ${deciderName}${note && `: ${note}`}` : "";
  return (
    <>
      {onDecide && !isOwn && (
        <Segmented label={describeItem(item)} options={DECISIONS} value={decision ?? undefined} onChange={onDecide} />
      )}
      <p className="text-muted text-sm">{verdict || (onDecide ? isOwn && "Your own access" : "Undecided")}</p>
      {overruled.length > 0 && (
        <p className="font-medium text-sm">
          Overrules a revoke by {listOf(overruled.map(({ revokerName }) => revokerName))}
        </p>
      )}
    </>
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
  const [bulkDecision, setBulkDecision] = useState<ItemDecision>();
  const [itemToOverrule, setItemToOverrule] = useState<AccessReviewItem>();
  const action = useAction();
  const show = (changes: Partial<typeof view>): void => setView({ ...view, offset: 0, ...changes });

  const text = useDebounced(view.text);
  const filter = {
    kind: view.kind === "all" ? undefined : view.kind,
    decision: view.state === "all" ? undefined : view.state,
    text,
  };
  const query = useQuery(reviewItemsQuery(slug, review, { ...filter, offset: view.offset, limit: PAGE_SIZE }));
  async function decide(
    items: typeof filter | { ids: number[] },
    decision: ItemDecision,
    note = "",
    overrule = false,
  ): Promise<void> {
    const { ownSkipped, revokedSkipped } = await decideItems(slug, review.id, { items, decision, note, overrule });
    if (revokedSkipped > 0) toast(`${count(revokedSkipped, "item stays", "items stay")} revoked by another reviewer.`);
    if (ownSkipped > 0) toast(`Your own access is left for another reviewer: ${count(ownSkipped, "item")}.`);
  }
  function decideOne(item: AccessReviewItem, decision: ItemDecision): void {
    if (decision === "keep" && item.revokedByOthers.length > 0) setItemToOverrule(item);
    else action.mutate(() => decide({ ids: [item.id] }, decision));
  }
  if (!query.data) return <Pending query={query} />;
  const { items, total, usageDays } = query.data;
  const isSettled = text === view.text && !query.isPlaceholderData;
  const columns: Column<AccessReviewItem>[] = [
    {
      header: "Access",
      isRowHeader: true,
      className: "font-normal",
      cell: (item) => (
        <>
          {describeItem(item)} <RiskBadge risk={item.risk ?? undefined} />
          <p className="text-muted text-sm">{item.detail}</p>
        </>
      ),
    },
    {
      header: "Last use",
      className: "whitespace-nowrap",
      cell: (item) => (
        <span className={item.lastUse === "unused" ? "font-medium" : "text-muted"}>
          {describeLastUse(item, usageDays)}
        </span>
      ),
    },
    {
      header: "Decision",
      className: "w-52",
      cell: (item) => (
        <DecisionCell item={item} onDecide={isReviewer ? (decision) => decideOne(item, decision) : undefined} />
      ),
    },
  ];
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
          {total > PAGE_SIZE
            ? `${formatNumber(view.offset + 1)} to ${formatNumber(view.offset + items.length)} of ${formatNumber(total)}`
            : count(total, "item")}
          , riskiest first
        </p>
        {view.offset > 0 && <Button onClick={() => show({ offset: view.offset - PAGE_SIZE })}>Previous</Button>}
        {view.offset + PAGE_SIZE < total && (
          <Button onClick={() => show({ offset: view.offset + PAGE_SIZE })}>Next</Button>
        )}
        {isReviewer &&
          DECISIONS.map(({ value, label }) => (
            <Button key={value} disabled={total === 0 || !isSettled} onClick={() => setBulkDecision(value)}>
              {label} all {formatNumber(total)}…
            </Button>
          ))}
      </div>
      {items.length === 0 ? (
        <Empty title="No item matches" />
      ) : (
        <DataTable label="Items" columns={columns} rows={items} rowKey={({ id }) => id} />
      )}
      {bulkDecision && (
        <FormDialog
          title={`${bulkDecision === "keep" ? "Keep" : "Revoke"} ${count(total, "item")}`}
          submitLabel={bulkDecision === "keep" ? "Keep" : "Revoke"}
          onClose={() => setBulkDecision(undefined)}
          onSubmit={(fields) => decide(filter, bulkDecision, fields.text("note"))}
        >
          {view.state !== "none" && review.decided > 0 && (
            <p className="text-muted">
              {bulkDecision === "keep"
                ? "What another reviewer revoked stays revoked. Other earlier decisions are replaced."
                : "This replaces earlier decisions."}{" "}
              To leave those, show only the undecided first.
            </p>
          )}
          <TextAreaField label="Note for the evidence" name="note" rows={2} />
        </FormDialog>
      )}
      {itemToOverrule && (
        <FormDialog
          title="Overrule a revoke"
          submitLabel="Overrule and keep"
          onClose={() => setItemToOverrule(undefined)}
          onSubmit={(fields) => decide({ ids: [itemToOverrule.id] }, "keep", fields.text("note"), true)}
        >
          <p>
            {describeItem(itemToOverrule)}, and {listOf(itemToOverrule.revokedByOthers)} revoked that
            {itemToOverrule.note ? `: ${itemToOverrule.note}` : "."}
          </p>
          <p className="text-muted">The evidence will show both decisions.</p>
          <TextAreaField label="Why it is kept" name="note" rows={2} required />
        </FormDialog>
      )}
    </div>
  );
}
