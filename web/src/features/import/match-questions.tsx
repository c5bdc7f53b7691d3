import { unique } from "@rolegrid/shared/collections";
import type { Question } from "@rolegrid/shared/import/match-items";
import type { Overlay } from "@rolegrid/shared/import/overlay";
import { nameIn } from "@rolegrid/shared/matrix/lookup";
import { ITEM_NOUNS, type Matrix } from "@rolegrid/shared/matrix/schema";
import type { ReactNode } from "react";
import { Badge } from "~/ui/badge";
import { Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { TableFrame } from "~/ui/table-frame";
import { type Correcting, corrected } from "./correct";

const MOST_CHOICES = 300;

export const needsAnswer = ({ rivals, answer }: Question): boolean => rivals.length > 0 && answer === undefined;

interface Props extends Correcting {
  questions: readonly Question[];
  current: Matrix;
  lacking: Overlay["lacking"];
}

export function MatchQuestions({ questions, current, lacking, mapping, onChange }: Props): ReactNode {
  if (questions.length === 0) return null;
  const labelOf = (list: Question["list"], key: string): string => {
    const name = nameIn(current[list], key);
    return name === key ? key : `${name} (${key})`;
  };
  return (
    <Section title="New, or only renamed?">
      <ShowMore items={questions.toSorted((a, b) => b.rivals.length - a.rivals.length)} step={8}>
        {(shown) => (
          <TableFrame label="Items without a match" headings={["In the file", `In ${current.name}`]}>
            {shown.map((question) => {
              const { list, key, name, rivals, answer } = question;
              const choices = unique([...(answer ? [answer] : []), ...rivals, ...lacking[list].slice(0, MOST_CHOICES)]);
              return (
                <tr key={`${list} ${key}`} className="*:py-1!">
                  <th scope="row" className="max-w-96 font-normal">
                    {name} {needsAnswer(question) && <Badge tone="accent">choose one</Badge>}
                  </th>
                  <td>
                    <select
                      aria-label={`Match for ${name}`}
                      className="control h-8 w-80"
                      value={needsAnswer(question) ? "" : JSON.stringify(answer ?? null)}
                      onChange={({ target }) =>
                        onChange(corrected(mapping, "matches", { list, from: key }, { to: JSON.parse(target.value) }))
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
                  </td>
                </tr>
              );
            })}
          </TableFrame>
        )}
      </ShowMore>
    </Section>
  );
}
