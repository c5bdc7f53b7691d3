import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Overview } from "~/entities/api/client";
import { policyQuery, setApprovalsNeeded } from "~/entities/change-requests/queries";
import { StateBadge } from "~/entities/change-requests/state-badge";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { Badge } from "~/ui/badge";
import { Button, ButtonLink } from "~/ui/button";
import { Page, Section } from "~/ui/page";
import { Empty, Notice } from "~/ui/states";
import { FollowUpLine } from "./follow-up-line";

function DraftLine({ draft }: { draft: Overview["drafts"][number] }): ReactNode {
  const { overview, href, may } = useWorkspace();
  const { id, title, authorName, baseVersion, updatedAt, state, approvals, approvalsNeeded } = draft;
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-60">
        <Link to={href("review", { draft: id })} className="font-semibold hover:underline">
          {title}
        </Link>{" "}
        <StateBadge state={state} />
        <p className="text-muted text-sm">
          {authorName} · from v{baseVersion} · {formatTime(updatedAt)}
          {approvalsNeeded > 0 && ` · ${approvals} of ${count(approvalsNeeded, "approval")}`}
        </p>
      </div>
      {baseVersion < overview.newest.number && <Badge>behind v{overview.newest.number}</Badge>}
      {may("draft:edit") && <ButtonLink to={href("", { draft: id })}>Edit</ButtonLink>}
      <ButtonLink to={href("review", { draft: id })}>Review</ButtonLink>
    </li>
  );
}

function ApprovalPolicy(): ReactNode {
  const { slug, may } = useWorkspace();
  const action = useAction();
  const policy = useQuery(policyQuery(slug)).data;
  if (!policy) return null;
  const { approvalsNeeded, accountCount, lastChange } = policy;
  if (lastChange) {
    return (
      <p className="-mt-3 text-muted text-sm">
        A new draft needs {count(approvalsNeeded, "approval")}: {lastChange.actorName} changed this from{" "}
        {lastChange.before} on {formatTime(lastChange.at)}.
      </p>
    );
  }
  if (accountCount < 2 || !may("matrix:configure")) return null;
  const requireOne = (): void => action.mutate(() => setApprovalsNeeded(slug, 1));
  return (
    <Notice action={<Button onClick={requireOne}>Require one approval</Button>}>
      You are no longer alone here, yet any editor can publish without a second pair of eyes.
    </Notice>
  );
}

export function ChangesScreen(): ReactNode {
  const { overview, href } = useWorkspace();
  const { drafts, newest } = overview;
  const followUps = overview.followUps.filter(({ review }) => review === null);
  const others = drafts.filter(({ waitingForMe }) => !waitingForMe);
  const sections = [
    {
      title: "Waiting for me",
      followUps: followUps.filter(({ waitingForMe }) => waitingForMe),
      drafts: drafts.filter(({ waitingForMe }) => waitingForMe),
    },
    {
      title: "Waiting for others",
      followUps: followUps.filter(({ waitingForMe }) => !waitingForMe),
      drafts: others.filter(({ state }) => state !== "draft"),
    },
    { title: "Drafts", followUps: [], drafts: others.filter(({ state }) => state === "draft") },
  ].filter((section) => section.followUps.length + section.drafts.length > 0);

  return (
    <Page title="Changes" lead="Drafts, and whatever waits for a review.">
      <ApprovalPolicy />
      {sections.length === 0 && (
        <Empty
          title="No open drafts"
          actions={<ButtonLink to={href("", { version: newest.number })}>Open the matrix</ButtonLink>}
        >
          The first edit in the matrix opens one.
        </Empty>
      )}
      {sections.map((section) => (
        <Section key={section.title} title={section.title}>
          <ul className="card divide-y">
            {section.followUps.map((followUp) => (
              <FollowUpLine key={followUp.id} followUp={followUp} />
            ))}
            {section.drafts.map((draft) => (
              <DraftLine key={draft.id} draft={draft} />
            ))}
          </ul>
        </Section>
      ))}
    </Page>
  );
}
