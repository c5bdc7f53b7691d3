import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Affected, Limits, Verb } from "~/entities/analysis/affected";
import type { ChangeReport } from "~/entities/analysis/change-report";
import type { MatrixChange } from "~/entities/analysis/matrix-change";
import { Section } from "~/ui/page";
import { ShowMoreButton } from "~/ui/show-more";
import { Pending } from "~/ui/states";

const FIRST_SHOWN = 10;
const STEP = 50;

const DIRECTIONS = [
  {
    verb: "lose",
    direction: "loss",
    title: "Loses access",
    nobody: "Nobody loses access.",
    elsewhere: "Access is lost in other ways. See “Also affected” below.",
  },
  {
    verb: "gain",
    direction: "gain",
    title: "Gains access",
    nobody: "Nobody gains access.",
    elsewhere: "Access is gained in other ways. See “Also affected” below.",
  },
] as const;

export function useLimits(): [Limits, (verb: Verb) => void] {
  const [limits, setLimits] = useState({ lose: FIRST_SHOWN, gain: FIRST_SHOWN });
  return [limits, (verb) => setLimits({ ...limits, [verb]: limits[verb] + STEP })];
}

interface Props<Entry> {
  report: ChangeReport;
  job: UseQueryResult<MatrixChange & Affected<Entry>>;
  onMore(verb: Verb): void;
  children(entries: Entry[], verb: Verb): ReactNode;
}

/** The sections "Loses access" and "Gains access". It shows a loading state while `job` still holds an older result. */
export function LossesAndGains<Entry>({ report, job, onMore, children }: Props<Entry>): ReactNode {
  const { data } = job;
  if (data?.before !== report.before || data.after !== report.after || data.memberSnapshot !== report.memberSnapshot)
    return <Pending query={job} />;
  return DIRECTIONS.map(({ verb, direction, title, nobody, elsewhere }) => {
    const { entries, total } = data[verb];
    const empty = report.headline.outsideCells[direction] ? <p>{elsewhere}</p> : <p className="text-muted">{nobody}</p>;
    return (
      <Section key={verb} title={title}>
        {total === 0 ? empty : children(entries, verb)}
        <ShowMoreButton left={total - entries.length} onClick={() => onMore(verb)} />
      </Section>
    );
  });
}
