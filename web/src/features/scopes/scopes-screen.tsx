import { nameIn, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Scope } from "@rolegrid/shared/matrix/schema";
import { recordPathOf, scopeChain } from "@rolegrid/shared/matrix/scopes";
import { count } from "@rolegrid/shared/text/words";
import { CornerDownRight, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { GLOBAL_SCOPE, scopesInOrder } from "~/entities/scopes/scope-order";
import { useWorkspace } from "~/entities/workspace/workspace";
import { Badge } from "~/ui/badge";
import { Button, IconButton } from "~/ui/button";
import { type Column, DataTable } from "~/ui/data-table";
import { Page } from "~/ui/page";
import { Empty } from "~/ui/states";
import { RemoveScopeDialog } from "./remove-scope-dialog";
import { AddScopeDialog, EditScopeDialog } from "./scope-dialogs";

const INDENT_PX = 20;

function ScopeName({ scope }: { scope: Scope }): ReactNode {
  const depth = scopeChain(useWorkspace().matrix, scope.within).length;
  return (
    <span className="flex items-center gap-1.5" style={{ paddingLeft: Math.max(0, depth - 1) * INDENT_PX }}>
      {depth > 0 && <CornerDownRight size={14} aria-hidden className="shrink-0 text-muted" />}
      {nameOf(scope)} {nameOf(scope) !== scope.key && <code className="font-normal text-muted">{scope.key}</code>}
    </span>
  );
}

/** Links to the rows of one scope, or to the global rows. */
function ResourcesLink({ scopeKey }: { scopeKey?: string }): ReactNode {
  const { matrix, href } = useWorkspace();
  return (
    <Link className="link whitespace-nowrap" to={href("", { scope: scopeKey ?? GLOBAL_SCOPE })}>
      {count(matrix.resources.filter(({ scope }) => scope === scopeKey).length, "resource")}
    </Link>
  );
}

export function ScopesScreen(): ReactNode {
  const { matrix, canEdit } = useWorkspace();
  const [dialog, setDialog] = useState<{ type: "add" } | { type: "edit" | "remove"; scope: Scope }>();
  const close = (): void => setDialog(undefined);
  const scopes = scopesInOrder(matrix);
  const add = canEdit && (
    <Button icon={Plus} onClick={() => setDialog({ type: "add" })}>
      Add scope
    </Button>
  );
  const columns: Column<Scope>[] = [
    { header: "Scope", isRowHeader: true, cell: (scope) => <ScopeName scope={scope} /> },
    {
      header: "Within",
      cell: ({ within, overrides }) =>
        within !== undefined && (
          <>
            {nameIn(scopes, within)} {overrides && <Badge>outer roles overridden</Badge>}
          </>
        ),
    },
    { header: "Id attribute", cell: (scope) => <code>record.{recordPathOf(scope).join(".")}</code> },
    { header: "Resources", cell: ({ key }) => <ResourcesLink scopeKey={key} /> },
  ];
  const buttons: Column<Scope> = {
    header: <span className="sr-only">Actions</span>,
    className: "whitespace-nowrap py-1! text-right",
    cell: (scope) => (
      <>
        <IconButton label={`Edit ${nameOf(scope)}`} icon={Pencil} onClick={() => setDialog({ type: "edit", scope })} />
        <IconButton
          label={`Delete ${nameOf(scope)}`}
          icon={Trash2}
          onClick={() => setDialog({ type: "remove", scope })}
        />
      </>
    ),
  };
  return (
    <Page
      title="Scopes"
      lead="The kinds of place in which people hold roles. Such a role reaches the resources of its scope, and of those within it."
      actions={scopes.length > 0 && add}
    >
      {scopes.length > 0 ? (
        <div className="flex flex-col gap-2.5">
          <DataTable
            label="Scopes"
            columns={canEdit ? [...columns, buttons] : columns}
            rows={scopes}
            rowKey={({ key }) => key}
          />
          <p className="text-muted">
            Without a scope: <ResourcesLink />, which only global roles reach. To set a resource's scope, select its row
            in the matrix.
          </p>
        </div>
      ) : (
        <Empty title="No scopes yet" actions={add}>
          Every role applies everywhere. With a scope, someone can be an admin of one organisation and a viewer in
          another.
        </Empty>
      )}
      {dialog?.type === "add" && <AddScopeDialog onClose={close} />}
      {dialog?.type === "edit" && <EditScopeDialog scope={dialog.scope} onClose={close} />}
      {dialog?.type === "remove" && <RemoveScopeDialog scope={dialog.scope} onClose={close} />}
    </Page>
  );
}
