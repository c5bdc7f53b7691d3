import { unique } from "@rolegrid/shared/collections";
import type { MatchQuestion } from "@rolegrid/shared/import/match-items";
import type { MergedImport } from "@rolegrid/shared/import/merge-import";
import { nameIn } from "@rolegrid/shared/matrix/lookup";
import { ITEM_NOUNS, type Matrix } from "@rolegrid/shared/matrix/schema";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge";
import { type Column, DataTable } from "~/ui/data-table";
import { Section } from "~/ui/page";
import { type MappingProps, withCorrection } from "./corrections";

const MAX_CHOICES = 300;

export const needsAnswer = ({ candidates, answer }: MatchQuestion): boolean =>
  candidates.length > 0 && answer === undefined;

interface Props extends MappingProps {
  questions: readonly MatchQuestion[];
  current: Matrix;
  lacking: MergedImport["lacking"];
}

export function MatchQuestions({ questions, current, lacking, mapping, onChange }: Props): ReactNode {
  if (questions.length === 0) return null;
  const labelOf = (list: MatchQuestion["list"], key: string): string => {
    const name = nameIn(current[list], key);
    return name === key ? key : `${name} (${key})`;
  };
  function matchSelect(question: MatchQuestion): ReactNode {
    const { list, key, name, candidates, answer } = question;
    const choices = unique([...(answer ? [answer] : []), ...candidates, ...lacking[list].slice(0, MAX_CHOICES)]);
    return (
      <select
        aria-label={`Match for ${name}`}
        className="control h-8 w-80"
        value={needsAnswer(question) ? "" : JSON.stringify(answer ?? null)}
        onChange={({ target }) =>
          onChange(withCorrection(mapping, "matches", { list, from: key }, { to: JSON.parse(target.value) }))
        }
      >
        {needsAnswer(question) && <option value="">Choose…</option>}
        <option value="null">A new {ITEM_NOUNS[list]}</option>
        {choices.map((choice) => (
          <option key={choice} value={JSON.stringify(choice)}>
            The same as {labelOf(list, choice)}
          </option>
        ))}
      </select>
    );
  }
  const columns: Column<MatchQuestion>[] = [
    {
      header: "In the file",
      isRowHeader: true,
      className: "max-w-96 font-normal",
      sortBy: ({ name }) => name,
      cell: (question) => (
        <>
          {question.name} {needsAnswer(question) && <Badge tone="accent">choose one</Badge>}
        </>
      ),
    },
    { header: `In ${current.name}`, cell: matchSelect },
  ];
  return (
    <Section title="New, or only renamed?">
      <DataTable
        label="Items without a match"
        columns={columns}
        rows={questions.toSorted((a, b) => b.candidates.length - a.candidates.length)}
        rowKey={({ list, key }) => `${list} ${key}`}
        rowClassName={() => "*:py-1!"}
        pageSize={8}
      />
    </Section>
  );
}
