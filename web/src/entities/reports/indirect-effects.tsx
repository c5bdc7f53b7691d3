import { gains } from "@rolegrid/shared/compare/change";
import { checkChangesOf } from "@rolegrid/shared/report/check-changes";
import { type ReactNode, useMemo } from "react";
import { type ChangeReport, namesIn } from "~/entities/analysis/change-report";
import { Badge } from "~/ui/badge";
import { Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { ChangeLines, ReportCard } from "./change-lines";

function cardsOf(report: ChangeReport): ReactNode[] {
  const { visitor, newUser, replaced, moved, management } = report.comparison;
  const roles = (keys: readonly string[]): string => namesIn(report, "roles", keys, 8);
  const publicBadge = <Badge tone="deny">public</Badge>;
  const { scopes, ...calls } = checkChangesOf(report.before, report.after, report.comparison);
  const checks = Object.values(calls).flat();
  const checkCards = (isPublic: boolean): ReactNode[] =>
    checks
      .filter((check) => check.isPublic === isPublic)
      .map(({ subject, sentences }) => (
        <ReportCard
          key={`check ${isPublic} ${subject} ${sentences[0]}`}
          title={
            <>
              <code className="wrap-anywhere">{subject}</code> {isPublic && publicBadge}
            </>
          }
        >
          {sentences.map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </ReportCard>
      ));
  return [
    visitor.length > 0 && (
      <ReportCard
        key="visitor"
        title={<>A visitor who is not signed in {visitor.some(({ change }) => gains(change)) && publicBadge}</>}
      >
        <ChangeLines report={report} changes={visitor} />
      </ReportCard>
    ),
    ...checkCards(true),
    ...scopes.map(({ subject, sentences }) => (
      <ReportCard key={`scope ${subject} ${sentences[0]}`} title={subject}>
        <p>{sentences.join(" ")}</p>
      </ReportCard>
    )),
    newUser.length > 0 && (
      <ReportCard key="new-user" title="A new user, with the default roles">
        <ChangeLines report={report} changes={newUser} />
      </ReportCard>
    ),
    ...replaced.map(({ key, after, changes }) => (
      <ReportCard
        key={`replaced ${key}`}
        title={`Whoever holds ${roles([key])} now has ${after === null ? "no role in its place" : roles([after])}`}
      >
        {changes.length === 0 && <p className="text-muted">That gives the same access as before.</p>}
        <ChangeLines report={report} changes={changes} />
      </ReportCard>
    )),
    ...moved.map(({ resource, from, to, lostBy, gainedBy, public: nowPublic }) => (
      <ReportCard
        key={`moved ${resource}`}
        title={
          <>
            {namesIn(report, "resources", [resource])} has a new address {nowPublic && publicBadge}
          </>
        }
      >
        <p>
          <code>{from}</code> is lost by {roles(lostBy) || "nobody"}.
        </p>
        <p>
          <code>{to}</code> is gained by {roles(gainedBy) || "nobody"}.
        </p>
      </ReportCard>
    )),
    ...management.map(({ role, gained, lost }) => (
      <ReportCard key={`manages ${role}`} title={`Whom ${roles([role])} may manage`}>
        {gained.length > 0 && <p>It may now manage {roles(gained)}.</p>}
        {lost.length > 0 && <p>It may no longer manage {roles(lost)}.</p>}
      </ReportCard>
    )),
    ...checkCards(false),
  ].filter(Boolean);
}

/**
 * Effects that the lists of members do not show: on visitors and new users, and of changed scopes, replaced
 * roles or moved resources.
 */
export function IndirectEffects({ report }: { report: ChangeReport }): ReactNode {
  const cards = useMemo(() => cardsOf(report), [report]);
  return (
    cards.length > 0 && (
      <Section title="Also affected">
        <ShowMore items={cards} step={10}>
          {(shown) => shown}
        </ShowMore>
      </Section>
    )
  );
}
