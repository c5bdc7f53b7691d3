import { findByKey } from "@rolegrid/shared/matrix/lookup";
import { Plus, Upload } from "lucide-react";
import { type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from "react";
import { AddRoleDialog } from "~/entities/roles/add-role-dialog";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useMirroredParams } from "~/lib/use-mirrored-params";
import { useShortcut } from "~/lib/use-shortcut";
import { Button, ButtonLink } from "~/ui/button";
import { Empty, Notice } from "~/ui/states";
import { AddResourceDialog } from "./add-resource-dialog";
import { Grid } from "./grid";
import { KeysDialog } from "./keys-dialog";
import { useGridModel } from "./model";
import type { CellLocation } from "./selection";
import { SidePanel } from "./side-panel";
import { Toolbar } from "./toolbar";
import { NO_FILTER } from "./view";

const SCROLLBAR = 16;

function useWidth(ref: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(ref.current?.clientWidth ?? 0);
    const observer = new ResizeObserver(measure);
    if (ref.current) observer.observe(ref.current);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return width;
}

function BlankMatrix({ onAdd }: { onAdd(what: "resource" | "role"): void }): ReactNode {
  const { canEdit, href } = useWorkspace();
  const actions = canEdit && (
    <>
      <Button icon={Plus} onClick={() => onAdd("role")}>
        Add a role
      </Button>
      <Button icon={Plus} onClick={() => onAdd("resource")}>
        Add a resource
      </Button>
      <ButtonLink icon={Upload} to={href("import")}>
        Import a file
      </ButtonLink>
    </>
  );
  return (
    <Empty title="No resources yet" actions={actions}>
      Roles are the columns. Resources, such as a page or "Delete a post", are the rows.
    </Empty>
  );
}

export function GridScreen(): ReactNode {
  const { matrix, href } = useWorkspace();
  const [{ q: text = "" }, setSearch] = useMirroredParams("q");
  const area = useRef<HTMLDivElement>(null);
  const width = useWidth(area);
  const model = useGridModel(text, width - SCROLLBAR);
  const [dialog, setDialog] = useState<"resource" | "role" | "keys">();
  const close = (): void => setDialog(undefined);
  useShortcut("?", () => setDialog("keys"));

  function clearFilters(): void {
    setSearch({});
    model.view.change(NO_FILTER);
  }
  function reveal(location: CellLocation): void {
    const { chosenRoles, change } = model.view;
    change(
      location.role ? { show: chosenRoles.length > 0 ? [...chosenRoles, location.role] : [] } : { collapsed: [] },
      {
        replace: true,
      },
    );
    model.selection.selectLocation(location);
  }

  return (
    <>
      <title>{`${matrix.name} · Rolegrid`}</title>
      <h1 className="sr-only">{matrix.name}</h1>
      <Toolbar model={model} text={text} onText={(q) => setSearch({ q })} onAdd={setDialog} />
      {model.view.showsUnused && (
        <div className="border-b p-2">
          <Notice
            action={
              <>
                <ButtonLink to={href("usage")}>
                  {model.overlays.isUseUnknown ? "Load a log" : "Choose some to remove"}
                </ButtonLink>
                <Button onClick={() => model.view.change({ unused: undefined })}>Hide</Button>
              </>
            }
          >
            {model.overlays.isUseUnknown
              ? "Use is unknown without a recent decision log, so nothing is marked."
              : "A dashed outline marks a grant that nobody has used lately."}
          </Notice>
        </div>
      )}
      <div className="flex min-h-0 flex-1">
        <div ref={area} className="flex min-w-0 flex-1 flex-col">
          {width > 0 && <Grid model={model} />}
          {matrix.resources.length === 0 && <BlankMatrix onAdd={setDialog} />}
          {matrix.resources.length > 0 && model.rows.length === 1 && (
            <Empty title="No resource matches" actions={<Button onClick={clearFilters}>Clear filters</Button>} />
          )}
        </div>
        <SidePanel model={model} onShowKeys={() => setDialog("keys")} />
      </div>
      {dialog === "resource" && (
        <AddResourceDialog
          initialKind={model.view.filter.kind ?? "data"}
          initialScope={findByKey(matrix.scopes ?? [], model.view.filter.scope ?? "")?.key}
          onAdded={(resource) => reveal({ resource })}
          onClose={close}
        />
      )}
      {dialog === "role" && <AddRoleDialog onAdded={(role) => reveal({ role })} onClose={close} />}
      {dialog === "keys" && <KeysDialog onClose={close} />}
    </>
  );
}
