import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import { UNTITLED } from "~/entities/draft/state";
import { matricesQuery } from "~/entities/matrices/queries";
import { matrixHref, useDraft, useWorkspace } from "~/entities/workspace/workspace";
import { Menu, MenuHeading, MenuItem, MenuSeparator } from "~/ui/menu";

function MatrixChoices(): ReactNode {
  const { slug } = useWorkspace();
  const navigate = useNavigate();
  return (
    <>
      {useQuery(matricesQuery).data?.map((matrix) => (
        <MenuItem key={matrix.slug} isCurrent={matrix.slug === slug} onSelect={() => navigate(matrixHref(matrix.slug))}>
          {matrix.name}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem onSelect={() => navigate("/")}>All matrices</MenuItem>
    </>
  );
}

/**
 * Menus that show and switch the open matrix and its draft or version. Another draft or version opens on the screen at
 * `path`.
 */
export function Breadcrumbs({ path }: { path: string }): ReactNode {
  const { overview, isDraft, baseVersion, draftStore, href } = useWorkspace();
  const draft = useDraft((state) => state.draft);
  const navigate = useNavigate();
  const newest = overview.newest.number;
  const title = draft?.title ?? UNTITLED;
  const draftLabel = title === UNTITLED ? title : `Draft: ${title}`;
  const versionLabel = baseVersion === newest ? "Published" : "Older version";
  return (
    <>
      <span aria-hidden className="px-1 text-muted max-md:hidden">
        /
      </span>
      <Menu
        trigger={
          <button
            type="button"
            className="flex h-8 min-w-0 items-center gap-1 rounded-lg px-1.5 font-semibold hover:bg-fill"
          >
            <span className="max-w-64 truncate">{overview.name}</span>
            <ChevronDown size={14} aria-hidden className="shrink-0" />
          </button>
        }
      >
        <MatrixChoices />
      </Menu>
      <span className="rounded-full bg-fill px-2 py-0.5 text-muted text-sm">v{baseVersion}</span>
      <Menu
        trigger={
          <button
            type="button"
            className={clsx(
              "flex h-6 min-w-0 items-center gap-1 rounded-full px-2.5 text-sm",
              isDraft ? "bg-accent-soft text-accent" : "bg-fill text-muted",
            )}
          >
            <span className="max-w-20 truncate md:max-w-64">{isDraft ? draftLabel : versionLabel}</span>
            <ChevronDown size={13} aria-hidden className="shrink-0" />
          </button>
        }
      >
        <MenuItem
          isCurrent={!isDraft && baseVersion === newest}
          onSelect={() => navigate(href(path, { version: newest }))}
        >
          Published, v{newest} <span className="font-normal text-muted">· edit to start a draft</span>
        </MenuItem>
        {overview.drafts.length > 0 && <MenuHeading>Open drafts</MenuHeading>}
        {overview.drafts.map(({ id, title, authorName }) => (
          <MenuItem key={id} isCurrent={id === draftStore.id} onSelect={() => navigate(href(path, { draft: id }))}>
            {title} <span className="font-normal text-muted">· {authorName}</span>
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
