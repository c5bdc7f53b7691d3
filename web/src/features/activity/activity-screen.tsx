import { useInfiniteQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactNode, use } from "react";
import { Link } from "react-router";
import { useMatrixName } from "~/entities/accounts/selects";
import { useMay } from "~/entities/session/queries";
import { matrixHref, WorkspaceContext } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { useDebounced } from "~/lib/use-debounced";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import { Button } from "~/ui/button";
import { type Column, DataTable } from "~/ui/data-table";
import { SelectField, TextField } from "~/ui/field";
import { Page } from "~/ui/page";
import { Empty, Pending } from "~/ui/states";
import { type ActivityEntry, activityQuery, downloadActivity } from "./queries";
import { ACTION_KINDS, actionInWords, detailLines } from "./wording";

const FIRST_LINES = 3;

function ActionCell({ entry, showsMatrix }: { entry: ActivityEntry; showsMatrix: boolean }): ReactNode {
  const { action, matrix } = entry;
  const details: Record<string, unknown> = entry.details;
  const words = actionInWords(action);
  const matrixName = useMatrixName();
  return (
    <>
      {matrix && typeof details.draft === "string" ? (
        <Link className="link" to={matrixHref(matrix, "review", { draft: details.draft })}>
          {words}
        </Link>
      ) : (
        words
      )}
      {showsMatrix && <p className="text-muted text-sm">{matrix && matrixName(matrix)}</p>}
    </>
  );
}

function DetailsCell({ entry }: { entry: ActivityEntry }): ReactNode {
  const lines = [...detailLines(entry.action, entry.details).entries()].map(([position, line]) => (
    <p key={position}>{line}</p>
  ));
  // Folding away a single line would save no space.
  if (lines.length <= FIRST_LINES + 1) return lines;
  return (
    <>
      {lines.slice(0, FIRST_LINES)}
      <details>
        <summary className="text-muted">{lines.length - FIRST_LINES} more</summary>
        {lines.slice(FIRST_LINES)}
      </details>
    </>
  );
}

const activityColumns = (showsMatrix: boolean): Column<ActivityEntry>[] => [
  {
    header: "When",
    className: "whitespace-nowrap text-muted text-sm leading-5",
    cell: ({ id, at }) => <span title={`Entry ${id}, ${new Date(at).toISOString()}`}>{formatTime(at)}</span>,
  },
  {
    header: "Who",
    className: "min-w-28",
    cell: ({ actorName, via }) => (
      <>
        {actorName}
        {via && <p className="text-muted text-sm">by {via}</p>}
      </>
    ),
  },
  { header: "What", className: "min-w-44", cell: (entry) => <ActionCell entry={entry} showsMatrix={showsMatrix} /> },
  {
    header: "Details",
    className: "wrap-anywhere min-w-60 text-sm leading-5",
    cell: (entry) => <DetailsCell entry={entry} />,
  },
];

/** Reads a day and a time in the browser's time zone, which the table uses too. */
const parseLocalTime = (day: string | undefined, time: string): number | undefined =>
  Math.max(0, new Date(`${day}T${time}`).getTime()) || undefined;

export function ActivityScreen(): ReactNode {
  const workspace = use(WorkspaceContext);
  const [{ q = "", kind = "", since, until, where = "" }, setFilter] = useMirroredParams(
    "q",
    "kind",
    "since",
    "until",
    "where",
  );
  const action = useAction();
  const readsAll = useMay("activity:read");
  const filter = {
    matrix: where === "all" ? undefined : workspace?.slug,
    action: kind,
    text: useDebounced(q),
    since: parseLocalTime(since, "00:00"),
    until: parseLocalTime(until, "23:59:59.999"),
  };
  const query = useInfiniteQuery(activityQuery(filter));
  const entries = query.data?.pages.flat();
  const downloads = (["csv", "jsonl"] as const).map((format) => (
    <Button key={format} icon={Download} onClick={() => action.mutate(() => downloadActivity(filter, format))}>
      {format === "csv" ? "CSV" : "JSON Lines"}
    </Button>
  ));
  const lead = (
    <>
      Who did what, and when. <code>rolegrid verify</code> shows whether any entry was altered or removed, and whether
      the stored data agrees.
    </>
  );
  return (
    <Page wide title="Activity" lead={lead} actions={downloads}>
      <div className="flex flex-wrap items-end gap-2">
        <TextField
          label="Find"
          type="search"
          placeholder="A name, a role, a reason"
          className="w-36 max-w-56 grow"
          value={q}
          onChange={({ target }) => setFilter({ q: target.value })}
        />
        <SelectField label="Kind" value={kind} onChange={({ target }) => setFilter({ kind: target.value })}>
          <option value="">Every kind</option>
          {Object.entries(ACTION_KINDS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </SelectField>
        {workspace && (
          <SelectField label="Where" value={where} onChange={({ target }) => setFilter({ where: target.value })}>
            <option value="">This matrix</option>
            <option value="all">{readsAll ? "Everywhere" : "All your matrices"}</option>
          </SelectField>
        )}
        <TextField
          label="From"
          type="date"
          value={since ?? ""}
          onChange={({ target }) => setFilter({ since: target.value })}
        />
        <TextField
          label="To"
          type="date"
          value={until ?? ""}
          onChange={({ target }) => setFilter({ until: target.value })}
        />
      </div>
      {!entries && <Pending query={query} />}
      {entries?.length === 0 && <Empty title="No entry matches" />}
      {entries && entries.length > 0 && (
        <DataTable
          label="Activity"
          columns={activityColumns(filter.matrix === undefined)}
          rows={entries}
          rowKey={({ id }) => id}
          rowClassName={() => "align-top"}
        />
      )}
      {query.hasNextPage && (
        <Button className="self-start" onClick={() => query.fetchNextPage()}>
          Show older entries
        </Button>
      )}
    </Page>
  );
}
