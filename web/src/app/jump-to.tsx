import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { useQuery } from "@tanstack/react-query";
import { Command } from "cmdk";
import { Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { memberSearchQuery } from "~/entities/members/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { useSettingsTabs } from "~/features/settings/tabs";
import { useDebounced } from "~/lib/use-debounced";
import { useShortcut } from "~/lib/use-shortcut";
import { Button } from "~/ui/button";
import { Dialog } from "~/ui/dialog";
import { permittedScreens, sideBarScreenOf } from "./screens";

const MAX_PER_GROUP = 6;

interface Destination {
  name: string;
  detail?: string;
  to: string;
}

/** The best matches for `text`: exact ones first, then those that start with it, then those that contain it. */
function bestMatches<Item extends { key: string; name?: string }>(items: readonly Item[], text: string): Item[] {
  const ranks: [Item[], Item[], Item[]] = [[], [], []];
  for (const item of items) {
    const labels = [item.key.toLowerCase(), nameOf(item).toLowerCase()];
    if (!labels.some((label) => label.includes(text))) continue;
    ranks[labels.includes(text) ? 0 : labels.some((label) => label.startsWith(text)) ? 1 : 2].push(item);
  }
  return ranks.flat().slice(0, MAX_PER_GROUP);
}

function useDestinations(text: string): [string, Destination[]][] {
  const { slug, matrix, memberSnapshot, may, href } = useWorkspace();
  const debouncedText = useDebounced(text, 120);
  const members = useQuery({
    ...memberSearchQuery(slug, memberSnapshot.at, { text: debouncedText, limit: MAX_PER_GROUP }),
    enabled: debouncedText !== "",
  });
  const matches = ({ name, detail = "" }: Destination): boolean => `${name}\n${detail}`.toLowerCase().includes(text);
  const screens = permittedScreens(may).flatMap(({ path, title }) => {
    const parent = sideBarScreenOf(path);
    const group = parent?.sideBarTitle ?? parent?.title;
    return title ? { name: title, detail: group === title ? undefined : group, to: href(path) } : [];
  });
  const settings = useSettingsTabs().map(({ value, label, about }) => ({
    name: label,
    detail: about,
    to: href("settings", { tab: value }),
  }));
  const places: [string, Destination[]][] = [
    ["Screens", screens.filter(matches)],
    ["Settings", settings.filter(matches)],
  ];
  if (!text) return places;

  const detailOf = (item: { key: string; name?: string }): string | undefined =>
    nameOf(item) === item.key ? undefined : item.key;
  const matching = (members.data?.members ?? []).filter(({ id, name, email }) =>
    `${name}\n${id}\n${email}`.toLowerCase().includes(text),
  );
  return [
    ...places,
    [
      "Roles",
      bestMatches(matrix.roles, text).map((role) => ({
        name: nameOf(role),
        detail: detailOf(role),
        to: href("roles", { role: role.key }),
      })),
    ],
    [
      "Resources",
      bestMatches(matrix.resources, text).map((row) => ({
        name: nameOf(row),
        detail: detailOf(row),
        to: href("", { resource: row.key }),
      })),
    ],
    [
      "Members",
      matching.map(({ id, name, email }) => ({ name: name ?? id, detail: email, to: href("member", { id }) })),
    ],
  ];
}

function Palette({ onClose }: { onClose(): void }): ReactNode {
  const navigate = useNavigate();
  const [text, setText] = useState("");
  const groups = useDestinations(text.trim().toLowerCase()).filter(([, destinations]) => destinations.length > 0);
  return (
    <Dialog title="Jump to" onClose={onClose}>
      <Command shouldFilter={false} label="A role, resource, member or screen" className="flex min-h-0 flex-col gap-2">
        <Command.Input
          value={text}
          onValueChange={setText}
          placeholder="A role, resource, member or screen"
          className="control w-full"
        />
        <Command.List className="overflow-y-auto">
          {groups.map(([heading, destinations]) => (
            <Command.Group
              key={heading}
              heading={<span className="block px-2 pt-2 pb-1 font-semibold text-muted text-xs">{heading}</span>}
            >
              {destinations.map(({ name, detail, to }) => (
                <Command.Item
                  key={to}
                  value={to}
                  onSelect={() => {
                    onClose();
                    void navigate(to);
                  }}
                  className="cursor-pointer truncate rounded-lg px-2 py-1.5 data-[selected=true]:bg-accent-soft"
                >
                  {name} {detail && <span className="ml-1 text-muted text-sm">{detail}</span>}
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
        {groups.length === 0 && <p className="p-2 text-muted">Nothing matches.</p>}
      </Command>
    </Dialog>
  );
}

export function JumpTo(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useShortcut("mod+k", () => setOpen(true), { always: true });
  return (
    <>
      <Button icon={Search} onClick={() => setOpen(true)} className="font-normal text-muted xl:w-52 xl:justify-start">
        Jump to… <kbd className="ml-auto font-sans">Ctrl K</kbd>
      </Button>
      {isOpen && <Palette onClose={() => setOpen(false)} />}
    </>
  );
}
