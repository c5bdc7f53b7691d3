import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { CommentForm, RemarkLine } from "~/components/remarks";
import type { Remark } from "~/lib/api";
import { type ChangeReport, namesIn } from "~/lib/change-report";
import { useWorkspace } from "~/lib/workspace";

type Cell = NonNullable<Remark["cell"]>;

/** Any other cell can be commented on in the grid. */
const MOST_OFFERED = 200;

export function Discussion({ report, remarks }: { report: ChangeReport; remarks: Remark[] }): ReactNode {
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
          {remarks.map((remark) => (
            <RemarkLine key={remark.id} remark={remark}>
              {remark.cell && (
                <>
                  on{" "}
                  <Link className="link" to={href("", remark.cell)}>
                    {nameOf(remark.cell)}
                  </Link>
                </>
              )}
            </RemarkLine>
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
