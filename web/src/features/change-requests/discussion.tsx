import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { type ChangeReport, namesIn } from "~/entities/analysis/change-report";
import type { ReviewEvent } from "~/entities/api/client";
import { CommentForm, ReviewEventLine } from "~/entities/change-requests/review-events";
import { useWorkspace } from "~/entities/workspace/workspace";

type Cell = NonNullable<ReviewEvent["cell"]>;

/** How many changed cells the "About" menu lists. The grid takes comments on any cell. */
const MAX_CELL_OPTIONS = 200;

export function Discussion({ report, events }: { report: ChangeReport; events: ReviewEvent[] }): ReactNode {
  const { href } = useWorkspace();
  const [chosen, setChosen] = useState("");
  const nameOf = ({ role, resource }: Cell): string =>
    `${namesIn(report, "roles", [role])} · ${namesIn(report, "resources", [resource])}`;
  const cells = new Map(
    report.comparison.cells
      .slice(0, MAX_CELL_OPTIONS)
      .map(({ role, resource }) => [JSON.stringify([role, resource]), { role, resource }]),
  );
  return (
    <div className="flex max-w-2xl flex-col gap-5">
      {events.length === 0 ? (
        <p className="text-muted">Nothing has been said yet.</p>
      ) : (
        <ol aria-label="Discussion" className="flex flex-col gap-4">
          {events.map((reviewEvent) => (
            <ReviewEventLine key={reviewEvent.id} reviewEvent={reviewEvent}>
              {reviewEvent.cell && (
                <>
                  on{" "}
                  <Link className="link" to={href("", reviewEvent.cell)}>
                    {nameOf(reviewEvent.cell)}
                  </Link>
                </>
              )}
            </ReviewEventLine>
          ))}
        </ol>
      )}
      <CommentForm label="Add a comment" cell={cells.get(chosen)}>
        <select
          aria-label="About"
          className="control h-8"
          value={chosen}
          onChange={({ target }) => setChosen(target.value)}
        >
          <option value="">On the whole change</option>
          {[...cells].map(([value, cell]) => (
            <option key={value} value={value}>
              On {nameOf(cell)}
            </option>
          ))}
        </select>
      </CommentForm>
    </div>
  );
}
