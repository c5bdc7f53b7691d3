import { KIND_TITLES } from "@rolegrid/shared/matrix/lookup";
import { KINDS } from "@rolegrid/shared/matrix/schema";
import { Plus } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useShortcut } from "~/lib/use-shortcut";
import { Button } from "~/ui/button";
import { Segmented } from "~/ui/segmented";
import type { GridModel } from "./model";
import { ToolbarMenus } from "./toolbar-menus";

const KIND_OPTIONS = [{ value: "", label: "All" }, ...KINDS.map((kind) => ({ value: kind, label: KIND_TITLES[kind] }))];

interface Props {
  model: GridModel;
  text: string;
  onText(text: string): void;
  onAdd(what: "resource" | "role"): void;
}

export function Toolbar({ model: { view, focusGrid }, text, onText, onAdd }: Props): ReactNode {
  const { canEdit } = useWorkspace();
  const { filter, change } = view;
  const input = useRef<HTMLInputElement>(null);
  useShortcut("/", () => input.current?.select());
  return (
    <div className="flex flex-wrap items-center gap-1.5 border-b px-3 py-2.5 xl:gap-2">
      <input
        ref={input}
        type="search"
        aria-label="Filter resources"
        placeholder="Filter resources  /"
        className="control w-32 max-w-56 grow"
        value={text}
        onChange={({ target }) => onText(target.value)}
        onKeyDown={({ key }) => (key === "Enter" || key === "ArrowDown") && focusGrid()}
      />
      <Segmented
        label="Kind"
        className="max-xl:*:px-[5px]!"
        options={KIND_OPTIONS}
        value={filter.kind ?? ""}
        onChange={(kind) => change({ kind })}
      />
      <ToolbarMenus view={view} />
      <Button aria-pressed={filter.changedOnly} onClick={() => change({ changed: filter.changedOnly ? undefined : 1 })}>
        Changed only
      </Button>
      {canEdit && (
        <div className="ml-auto flex gap-[inherit] max-xl:*:px-2">
          <Button icon={Plus} aria-label="Add resource" onClick={() => onAdd("resource")}>
            Resource
          </Button>
          <Button icon={Plus} aria-label="Add role" onClick={() => onAdd("role")}>
            Role
          </Button>
        </div>
      )}
    </div>
  );
}
