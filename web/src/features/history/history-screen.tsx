import { newcomersInWords } from "@rolegrid/shared/compare/newcomers";
import { count, formatNumber } from "@rolegrid/shared/text/words";
import { useInfiniteQuery } from "@tanstack/react-query";
import { GitCompareArrows } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Version } from "~/entities/api/client";
import { reasonWithoutTitle } from "~/entities/change-requests/titles";
import { UndoVersionButton } from "~/entities/change-requests/undo-version-button";
import { UNTITLED } from "~/entities/draft/state";
import { versionHistoryQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime, people } from "~/lib/format";
import { Badge } from "~/ui/badge";
import { Button, ButtonLink } from "~/ui/button";
import { Page } from "~/ui/page";
import { Pending } from "~/ui/states";
import { Provenance } from "./provenance";

function VersionLine({ version }: { version: Version }): ReactNode {
  const { overview, href } = useWorkspace();
  const { number, title, reason, authorName, createdAt, contentHash, cellsChanged, membersLosing, membersGaining } =
    version;
  const { changeRequests = [], newcomers } = version.provenance;
  const isNewest = number === overview.newest.number;
  const hasTitle = title !== UNTITLED;
  return (
    <li className="flex flex-wrap items-start gap-x-4 gap-y-2 px-4 py-3">
      <span className="w-9 shrink-0 font-semibold text-muted">v{number}</span>
      <div className="flex min-w-0 flex-1 basis-64 flex-col gap-1">
        <h2 className="whitespace-pre-line font-semibold">
          <Link to={href("", { version: number })} className="hover:underline">
            {hasTitle ? title : reason}
          </Link>{" "}
          {isNewest && <Badge tone="accent">newest</Badge>}{" "}
          {version.provenance.emergency && <Badge tone="maybe">emergency</Badge>}{" "}
          {changeRequests.length > 0 && <Badge tone="maybe">changes were requested</Badge>}
        </h2>
        {hasTitle && <p className="whitespace-pre-line empty:hidden">{reasonWithoutTitle(title, reason)}</p>}
        {newcomers && <p className="font-medium empty:hidden">{newcomersInWords(newcomers)}</p>}
        <p className="text-muted text-sm">
          {authorName} · {formatTime(createdAt)} ·{" "}
          <code title={`Content hash ${contentHash}`}>{contentHash.slice(0, 8)}</code>
        </p>
        <Provenance version={version} />
        <p className="flex flex-wrap gap-1.5">
          <Badge>
            {number === 1
              ? `${count(version.roleCount, "role")}, ${count(version.resourceCount, "resource")}`
              : `${count(cellsChanged, "cell")} changed`}
          </Badge>
          {membersLosing > 0 && <Badge tone="deny">{people(membersLosing)} lost access</Badge>}
          {membersGaining > 0 && <Badge tone="allow">{formatNumber(membersGaining)} gained</Badge>}
          {overview.environments
            .filter((environment) => environment.version === number)
            .map(({ name }) => (
              <Badge key={name} tone="accent">
                in {name}
              </Badge>
            ))}
        </p>
      </div>
      <div className="flex flex-wrap gap-2">
        {!isNewest && <UndoVersionButton kind="restore" version={number} />}
        {number > 1 && <UndoVersionButton kind="revert" version={number} />}
        {number > 1 && (
          <ButtonLink aria-label={`Impact of v${number}`} to={href("compare", { from: number - 1, to: number })}>
            Impact
          </ButtonLink>
        )}
        <ButtonLink aria-label={`Export v${number}`} to={href("export", { version: number })}>
          Export
        </ButtonLink>
      </div>
    </li>
  );
}

export function HistoryScreen(): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const newest = overview.newest.number;
  const history = useInfiniteQuery(versionHistoryQuery(slug, newest));
  const compare = newest > 1 && (
    <ButtonLink icon={GitCompareArrows} to={href("compare", { from: newest - 1, to: newest })}>
      Compare versions
    </ButtonLink>
  );
  return (
    <Page
      title="Versions"
      lead="Published versions never change. Restoring or reverting one opens a draft."
      actions={compare}
    >
      {history.data ? (
        <ol aria-label="Versions" className="card divide-y">
          {history.data.pages.flat().map((version) => (
            <VersionLine key={version.number} version={version} />
          ))}
        </ol>
      ) : (
        <Pending query={history} />
      )}
      {history.hasNextPage && (
        <Button className="self-start" onClick={() => history.fetchNextPage()}>
          Show older versions
        </Button>
      )}
    </Page>
  );
}
