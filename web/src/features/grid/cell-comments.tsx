import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { POLL_MS } from "~/entities/api/query-client";
import { reviewQuery } from "~/entities/change-requests/queries";
import { CommentForm, ReviewEventLine } from "~/entities/change-requests/review-events";
import { useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { PanelSection } from "~/ui/page";

export function CellComments(cell: { role: string; resource: string }): ReactNode {
  const { slug, draftStore, may } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const [isWriting, setWriting] = useState(false);
  // This component remounts for each selected cell. `staleTime` avoids a request each time.
  const review = useQuery({ ...reviewQuery(slug, draftStore.id), enabled: draft !== undefined, staleTime: POLL_MS });
  const remarks = review.data?.remarks.filter(
    (reviewEvent) => reviewEvent.cell?.role === cell.role && reviewEvent.cell.resource === cell.resource,
  );
  if (!remarks || (remarks.length === 0 && !may("change:comment"))) return null;
  return (
    <PanelSection title="Comments">
      {remarks.length > 0 && (
        <ul className="flex flex-col gap-2">
          {remarks.map((reviewEvent) => (
            <ReviewEventLine key={reviewEvent.id} reviewEvent={reviewEvent} />
          ))}
        </ul>
      )}
      {isWriting && <CommentForm label="Your comment" cell={cell} />}
      {!isWriting && may("change:comment") && (
        <button type="button" className="link self-start" onClick={() => setWriting(true)}>
          Comment on this cell
        </button>
      )}
    </PanelSection>
  );
}
