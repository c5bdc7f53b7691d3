import { count } from "@rolegrid/shared/text/words";
import { useMutation, useQuery } from "@tanstack/react-query";
import { type LucideIcon, Plus, Sparkles, Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useNavigate } from "react-router";
import type { Overview } from "~/entities/api/client";
import { createExampleMatrix, matricesQuery } from "~/entities/matrices/queries";
import { useMay } from "~/entities/session/queries";
import { countWaiting, matrixHref } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { Badge } from "~/ui/badge";
import { Page, Section } from "~/ui/page";
import { Empty, ErrorNotice, Pending } from "~/ui/states";
import { NewMatrixDialog } from "./new-matrix-dialog";

function MatrixLine({ matrix }: { matrix: Overview }): ReactNode {
  const { slug, name, newest, drafts, memberCount } = matrix;
  const waiting = countWaiting(matrix);
  const only = waiting === 1 ? drafts.find(({ waitingForMe }) => waitingForMe) : undefined;
  return (
    <li>
      <Link
        to={only ? matrixHref(slug, "review", { draft: only.id }) : matrixHref(slug, waiting > 0 ? "changes" : "")}
        className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-3 -outline-offset-2! hover:bg-sunken"
      >
        <span className="min-w-0 flex-1 basis-60">
          <span className="block truncate font-semibold">{name}</span>
          <span className="text-muted text-sm">
            {count(newest.roleCount, "role")} · {count(newest.resourceCount, "resource")} ·{" "}
            {count(memberCount, "member")}
          </span>
        </span>
        {waiting > 0 && <Badge tone="urgent">{waiting} waiting for you</Badge>}
        {drafts.length > 0 && <Badge tone="accent">{count(drafts.length, "open draft")}</Badge>}
        <span className="text-muted text-sm">
          v{newest.number} · {formatTime(newest.createdAt)}
        </span>
      </Link>
    </li>
  );
}

function StartOption({
  icon: Icon,
  title,
  onClick,
  children,
}: {
  icon: LucideIcon;
  title: string;
  onClick(): void;
  children: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      onClick={onClick}
      className="card flex flex-col items-start gap-1 p-4 text-left hover:border-accent"
    >
      <Icon size={18} aria-hidden className="mb-1 text-accent" />
      <span className="font-semibold">{title}</span>
      <span className="text-muted text-sm">{children}</span>
    </button>
  );
}

export function MatricesScreen(): ReactNode {
  const navigate = useNavigate();
  const matrices = useQuery(matricesQuery);
  const [isCreating, setCreating] = useState(false);
  const example = useMutation({
    mutationFn: createExampleMatrix,
    onSuccess: ({ slug }) => navigate(matrixHref(slug)),
  });
  const list = matrices.data;
  const mayCreate = useMay("matrix:create");
  return (
    <Page title="Matrices" lead="One for each application: which role may do what, and who holds each role.">
      {!list && <Pending query={matrices} />}
      {list && list.length > 0 && (
        <ul className="card divide-y overflow-hidden">
          {list.map((matrix) => (
            <MatrixLine key={matrix.slug} matrix={matrix} />
          ))}
        </ul>
      )}
      {list?.length === 0 && !mayCreate && (
        <Empty title="No matrix is open to you yet">An admin can give you a role in one.</Empty>
      )}
      {list && mayCreate && (
        <Section title={list.length > 0 ? "Add another" : "Start your first"}>
          <div className="grid gap-3 md:grid-cols-3">
            <StartOption icon={Upload} title="Import a file" onClick={() => navigate("/import")}>
              The spreadsheet or wiki page that you keep today.
            </StartOption>
            <StartOption icon={Plus} title="New matrix" onClick={() => setCreating(true)}>
              Blank, or from a template.
            </StartOption>
            <StartOption icon={Sparkles} title="Open the example" onClick={() => example.isPending || example.mutate()}>
              Made-up members, a short history and a draft to review.
            </StartOption>
          </div>
          <ErrorNotice error={example.error} />
        </Section>
      )}
      {isCreating && <NewMatrixDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}
