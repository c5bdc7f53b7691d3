import { describeAccess } from "@rolegrid/shared/access/sentences";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useDebounced } from "~/lib/use-debounced";
import { PanelSection } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { cellHistoryQuery } from "./queries";

export function CellHistory({ role, resource }: { role: string; resource: string }): ReactNode {
  const { slug, base, baseVersion, overview, href } = useWorkspace();
  const cell = `${role}\n${resource}`;
  const { data, isError } = useQuery({
    ...cellHistoryQuery(slug, overview.newest.number, { role, resource }),
    // Debounced, so that holding an arrow key does not send a request for each cell.
    enabled: useDebounced(cell) === cell,
  });
  const history = data?.history.filter(({ version }) => version.number <= baseVersion) ?? [];
  return (
    <PanelSection title="History of this cell">
      {history.length === 0 && (
        <p className="text-muted">
          {data
            ? "No published version has given access here."
            : isError
              ? "It cannot be loaded right now."
              : "Loading…"}
        </p>
      )}
      <ShowMore items={history} step={3}>
        {(shown) =>
          shown.map(({ version: { number, reason, authorName, createdAt }, cells }) => (
            <div key={number}>
              <Link
                className="link"
                to={number > 1 ? href("compare", { from: number - 1, to: number }) : href("history")}
              >
                v{number}
              </Link>{" "}
              · {describeAccess(base, cells[0]?.access ?? "deny")}
              <p className="line-clamp-3 text-sm">{reason}</p>
              <p className="text-muted text-xs">
                {authorName} · {formatTime(createdAt)}
              </p>
            </div>
          ))
        }
      </ShowMore>
    </PanelSection>
  );
}
