import { unique } from "@rolegrid/shared/collections";
import { KIND_TITLES } from "@rolegrid/shared/matrix/lookup";
import { KINDS, RISKS, type Selector } from "@rolegrid/shared/matrix/schema";
import { describeSelector } from "@rolegrid/shared/rules/sentences";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ChecklistFilter } from "~/ui/checklist-filter";
import { Fieldset, TextField } from "~/ui/field";

export function SelectorFields({
  selector,
  onChange,
}: {
  selector: Selector;
  onChange(selector: Selector): void;
}): ReactNode {
  const { resources } = useWorkspace().matrix;
  const [startsOpen] = useState(describeSelector(selector) !== undefined);
  const groups = unique([...resources.flatMap(({ group }) => group || []), ...(selector.groups ?? [])]);
  const list = (
    noun: "kinds" | "risks" | "groups",
    legend: string,
    items: { key: string; name?: string }[],
  ): ReactNode => (
    <Fieldset legend={legend}>
      <ChecklistFilter
        noun={noun}
        items={items}
        chosen={selector[noun] ?? []}
        onChange={(keys) => onChange({ ...selector, [noun]: keys })}
      />
    </Fieldset>
  );
  return (
    <details open={startsOpen} className="rounded-lg border px-3 py-2">
      <summary className="font-medium">Also select by kind, risk, group or key, to cover what is added later</summary>
      <div className="my-3 grid gap-3 sm:grid-cols-3">
        {list(
          "kinds",
          "Of a kind",
          KINDS.map((key) => ({ key, name: KIND_TITLES[key] })),
        )}
        {list(
          "risks",
          "And of a risk",
          RISKS.map((key) => ({ key })),
        )}
        {list(
          "groups",
          "And in a group",
          groups.map((key) => ({ key })),
        )}
      </div>
      <TextField
        label="And with a key like"
        placeholder="*:delete, /admin/*"
        hint="A star stands for any text. A part that you leave empty limits nothing."
        defaultValue={selector.patterns?.join(", ")}
        onChange={({ target }) =>
          onChange({
            ...selector,
            patterns: target.value
              .split(",")
              .map((pattern) => pattern.trim())
              .filter(Boolean),
          })
        }
      />
    </details>
  );
}
