import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { type ChangeReport, namesIn } from "~/entities/analysis/change-report";
import type { ReviewEvent } from "~/entities/api/client";
import { CommentForm, ReviewEventLine } from "~/entities/reviews/review-events";
import { useWorkspace } from "~/entities/workspace/workspace";

type Cell = NonNullable<ReviewEvent["cell"]>;

/** Any other cell can be commented on in the grid. */
const MOST_OFFERED = 200;

export function Discussion({ report, remarks }: { report: ChangeReport; remarks: ReviewEvent[] }): ReactNode {
  const { href } = useWorkspace();
  const [chosen, setChosen] = useState("");
  const nameOf = ({ role, resource }: Cell): string =>
    `${namesIn(report, "roles", [role])} · ${namesIn(report, "resources", [resource])}`;
  const cells = new Map(
    report.comparison.cells
      .slice(0, MOST_OFFERED)
      .map(({ role, resource }) => [JSON.stringify([role, resource]), { role, resource }]),
  );
  return (
    <div className="flex max-w-2xl flex-col gap-5">
      {remarks.length === 0 ? (
        <p className="text-muted">Nothing has been said yet.</p>
      ) : (
        <ol aria-label="Discussion" className="flex flex-col gap-4">
          {remarks.map((reviewEvent) => (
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
