import { describeCondition } from "@rolegrid/shared/access/sentences";
import { cellsUsing, removeCondition } from "@rolegrid/shared/edits/remove";
import { findByKey, nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Condition } from "@rolegrid/shared/matrix/schema";
import { count } from "@rolegrid/shared/text/words";
import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Link } from "react-router";
import { ConditionTrace } from "~/entities/conditions/condition-trace";
import { useFacts } from "~/entities/conditions/facts-form";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Page, Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { Empty } from "~/ui/states";
import { AddConditionDialog, EditConditionDialog } from "./condition-dialogs";

function Details({ condition }: { condition: Condition }): ReactNode {
  const { matrix, canEdit, edit, href } = useWorkspace();
  const { facts, fields } = useFacts([condition]);
  const [dialog, setDialog] = useState<"edit" | "delete">();
  const close = (): void => setDialog(undefined);
  const uses = useMemo(() => cellsUsing(matrix, condition.key), [matrix, condition]);
  const remove = (): boolean => edit(removeCondition(matrix, condition.key));
  const buttons = canEdit && (
    <div className="flex gap-2">
      <Button icon={Pencil} onClick={() => setDialog("edit")}>
        Edit
      </Button>
      <Button icon={Trash2} onClick={() => (uses.length > 0 ? setDialog("delete") : remove())}>
        Delete
      </Button>
    </div>
  );
  return (
    <div className="card flex min-w-0 flex-1 flex-col gap-6 p-4">
      <Section title={nameOf(condition)} aside={buttons}>
        <p>{describeCondition(condition)}</p>
        <p className="-mt-2 text-muted text-xs">Key: {condition.key}</p>
      </Section>
      <Section title="Try it">
        {fields}
        <ConditionTrace condition={condition} facts={facts} />
      </Section>
      <Section title={`Set in ${count(uses.length, "cell")}`}>
        <ShowMore items={uses} step={12}>
          {(shown) => (
            <div className="grid justify-items-start gap-x-4 gap-y-1.5 lg:grid-cols-2">
              {shown.map(({ role, resource }) => (
                <Link key={`${role}\n${resource}`} className="link max-w-full" to={href("", { role, resource })}>
                  {nameIn(matrix.roles, role)} · {nameIn(matrix.resources, resource)}
                </Link>
              ))}
            </div>
          )}
        </ShowMore>
      </Section>
      {dialog === "edit" && <EditConditionDialog condition={condition} onClose={close} />}
      {dialog === "delete" && (
        <FormDialog
          title={`Delete ${nameOf(condition)}`}
          submitLabel="Delete condition"
          onSubmit={remove}
          onClose={close}
        >
          <p>
            It is set in {count(uses.length, "cell")}. They keep their other conditions; a cell that has no other
            becomes denied.
          </p>
        </FormDialog>
      )}
    </div>
  );
}

export function ConditionsScreen(): ReactNode {
  const { matrix, canEdit, href } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const [isAdding, setAdding] = useState(false);
  const chosen = findByKey(matrix.conditions, params.get("condition") ?? "") ?? matrix.conditions[0];
  const add = canEdit && (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      Add condition
    </Button>
  );
  return (
    <Page
      title="Conditions"
      lead="Named once and used by any cell. Changing one changes every cell that uses it."
      actions={add}
    >
      {chosen ? (
        <div className="flex items-start gap-4 max-md:flex-col">
          <nav aria-label="Conditions" className="flex w-52 shrink-0 flex-col gap-0.5">
            {matrix.conditions.map((condition) => (
              <Link
                key={condition.key}
                to={href("conditions", { condition: condition.key })}
                aria-current={condition === chosen}
                className="truncate rounded-lg px-2.5 py-1.5 hover:bg-fill aria-[current=true]:bg-accent-soft aria-[current=true]:font-semibold"
              >
                {nameOf(condition)}
              </Link>
            ))}
          </nav>
          <Details key={chosen.key} condition={chosen} />
        </div>
      ) : (
        <Empty title="No conditions yet">
          A condition lets a role do something only sometimes, such as for its own records.
        </Empty>
      )}
      {isAdding && (
        <AddConditionDialog onAdded={(condition) => changeParams({ condition })} onClose={() => setAdding(false)} />
      )}
    </Page>
  );
}
