import type { ReactNode } from "react";
import { Link } from "react-router";
import { Badge } from "~/components/badge";
import { ButtonLink } from "~/components/button";
import { Page } from "~/components/page";
import { Empty } from "~/components/states";
import { formatTime } from "~/lib/format";
import { useWorkspace } from "~/lib/workspace";

export function ChangesScreen(): ReactNode {
  const { overview, href } = useWorkspace();
  const { drafts, newest } = overview;
  return (
    <Page title="Changes" lead="Drafts that are not published yet.">
      {drafts.length === 0 ? (
        <Empty
          title="No open drafts"
          actions={<ButtonLink to={href("", { version: newest.number })}>Open the matrix</ButtonLink>}
        >
          Your first edit in the matrix opens one.
        </Empty>
      ) : (
        <ul className="card divide-y">
          {drafts.map(({ id, title, authorName, baseVersion, updatedAt }) => (
            <li key={id} className="flex flex-wrap items-center gap-2 px-4 py-3">
              <div className="min-w-0 flex-1 basis-60">
                <Link to={href("review", { draft: id })} className="font-semibold hover:underline">
                  {title}
                </Link>
                <p className="text-muted text-sm">
                  {authorName} · from v{baseVersion} · edited {formatTime(updatedAt)}
                </p>
              </div>
              {baseVersion < newest.number && <Badge>behind v{newest.number}</Badge>}
              <ButtonLink to={href("", { draft: id })}>Edit</ButtonLink>
              <ButtonLink to={href("review", { draft: id })}>Review</ButtonLink>
            </li>
          ))}
        </ul>
      )}
    </Page>
  );
}
