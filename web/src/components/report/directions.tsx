import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Section } from "~/components/page";
import { ShowMoreButton } from "~/components/show-more";
import { Pending } from "~/components/states";
import type { Affected, Limits, Verb } from "~/lib/analysis/affected";
import type { Sides } from "~/lib/analysis/sides";

const FIRST_SHOWN = 10;
const STEP = 50;

const DIRECTIONS = [
  { verb: "lose", title: "Loses access", nobody: "Nobody loses access." },
  { verb: "gain", title: "Gains access", nobody: "Nobody gains access." },
] as const;

export function useLimits(): [Limits, (verb: Verb) => void] {
  const [limits, setLimits] = useState({ lose: FIRST_SHOWN, gain: FIRST_SHOWN });
  return [limits, (verb) => setLimits({ ...limits, [verb]: limits[verb] + STEP })];
}

interface Props<Entry> {
  sides: Sides;
  job: UseQueryResult<Sides & Affected<Entry>>;
  onMore(verb: Verb): void;
  children(entries: Entry[], verb: Verb): ReactNode;
}

/** Who loses, then who gains. It never shows the lists of an earlier state of the change. */
export function Directions<Entry>({ sides, job, onMore, children }: Props<Entry>): ReactNode {
  const { data } = job;
  if (data?.before !== sides.before || data.after !== sides.after || data.population !== sides.population)
    return <Pending query={job} />;
  return DIRECTIONS.map(({ verb, title, nobody }) => {
    const { entries, total } = data[verb];
    return (
      <Section key={verb} title={title}>
        {total === 0 ? <p className="text-muted">{nobody}</p> : children(entries, verb)}
        <ShowMoreButton left={total - entries.length} onClick={() => onMore(verb)} />
      </Section>
    );
  });
}
