import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { Download } from "lucide-react";
import { type ReactNode, use } from "react";
import { Link } from "react-router";
import { useMatrixName } from "~/entities/accounts/choices";
import { api, call, succeeded } from "~/entities/api/client";
import { saveReply } from "~/entities/downloads/download";
import { useMay } from "~/entities/session/queries";
import { matrixHref, WorkspaceContext } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { useDebounced } from "~/lib/use-debounced";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import { Button } from "~/ui/button";
import { SelectField, TextField } from "~/ui/field";
import { Page } from "~/ui/page";
import { Empty, Pending } from "~/ui/states";
import { TableFrame } from "~/ui/table-frame";
import { ACTION_KINDS, actionInWords, detailLines } from "./wording";

type Entry = InferResponseType<typeof api.activity.$get>["entries"][number];

const PAGE = 100;
const FIRST_LINES = 3;

function EntryRow({ entry, showsMatrix }: { entry: Entry; showsMatrix: boolean }): ReactNode {
  const { at, actorName, via, action, matrix } = entry;
  const details: Record<string, unknown> = entry.details;
  const lines = [...detailLines(action, details).entries()].map(([position, line]) => <p key={position}>{line}</p>);
  const words = actionInWords(action);
  const matrixName = useMatrixName();
  const shown = lines.length > FIRST_LINES + 1 ? FIRST_LINES : lines.length;
  return (
    <tr className="align-top">
      <td
        className="whitespace-nowrap text-muted text-sm leading-5"
        title={`Entry ${entry.id}, ${new Date(at).toISOString()}`}
      >
        {formatTime(at)}
      </td>
      <td className="min-w-28">
        {actorName}
        {via && <p className="text-muted text-sm">by {via}</p>}
      </td>
      <td className="min-w-44">
        {matrix && typeof details.draft === "string" ? (
          <Link className="link" to={matrixHref(matrix, "review", { draft: details.draft })}>
            {words}
          </Link>
        ) : (
          words
        )}
        {showsMatrix && <p className="text-muted text-sm">{matrix && matrixName(matrix)}</p>}
      </td>
      <td className="wrap-anywhere min-w-60 text-sm leading-5">
        {lines.slice(0, shown)}
        {lines.length > shown && (
          <details>
            <summary className="text-muted">{lines.length - FIRST_LINES} more</summary>
            {lines.slice(FIRST_LINES)}
          </details>
        )}
      </td>
    </tr>
  );
}

/** In the reader's own time zone, like the times in the table. */
const momentOf = (day: string | undefined, time: string): number | undefined =>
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
    since: momentOf(since, "00:00"),
    until: momentOf(until, "23:59:59.999"),
  };
  const query = useInfiniteQuery({
    queryKey: ["activity", filter],
    initialPageParam: Number.MAX_SAFE_INTEGER,
    queryFn: async ({ pageParam: before }) =>
      (await call(api.activity.$get({ query: { ...filter, before, limit: PAGE } }))).entries,
    getNextPageParam: (entries) => entries[PAGE - 1]?.id,
    placeholderData: keepPreviousData,
  });
  const entries = query.data?.pages.flat();
  const downloads = (["csv", "jsonl"] as const).map((format) => (
    <Button
      key={format}
      icon={Download}
      onClick={() =>
        action.mutate(() => succeeded(api.activity.export.$get({ query: { ...filter, format } })).then(saveReply))
      }
    >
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
        <TableFrame label="Activity" headings={["When", "Who", "What", "Details"]}>
          {entries.map((entry) => (
            <EntryRow key={entry.id} entry={entry} showsMatrix={filter.matrix === undefined} />
          ))}
        </TableFrame>
      )}
      {query.hasNextPage && (
        <Button className="self-start" onClick={() => query.fetchNextPage()}>
          Show older entries
        </Button>
      )}
    </Page>
  );
}
