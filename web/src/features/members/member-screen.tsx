import { locationKey } from "@rolegrid/shared/access/locations";
import { unique } from "@rolegrid/shared/collections";
import { nameIn } from "@rolegrid/shared/matrix/lookup";
import type { Member } from "@rolegrid/shared/members/member";
import { useQuery } from "@tanstack/react-query";
import { Eraser, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { describeAssignment } from "~/entities/members/location-words";
import { useDraftWithNewScopes } from "~/entities/members/missing-scope";
import { assignmentsQuery, memberQuery, removeMember, saveMember } from "~/entities/members/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { toast, toastError } from "~/lib/toasts";
import { useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { Page, Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { EraseDialog } from "./erase-dialog";
import { MemberAccess } from "./member-access";
import { MemberDialog } from "./member-dialog";
import { usePointInTime } from "./use-point-in-time";

function Assignments({ id }: { id: string }): ReactNode {
  const { slug, matrix, memberSnapshot } = useWorkspace();
  const { data } = useQuery(assignmentsQuery(slug, id, memberSnapshot.at));
  return (
    <Section title="Roles held">
      <ShowMore items={data?.assignments.toReversed() ?? []} step={50}>
        {(shown) =>
          shown.map(({ role, scope = {}, until, addedAt, removedAt }) => (
            <p key={`${role} ${locationKey(scope)} ${until} ${addedAt}`}>
              {describeAssignment(nameIn(matrix.roles, role), { scope, until })}
              <span className="block text-muted text-sm">
                since {formatTime(addedAt)}
                {removedAt && `, removed ${formatTime(removedAt)}`}
              </span>
            </p>
          ))
        }
      </ShowMore>
    </Section>
  );
}

export function MemberScreen(): ReactNode {
  const { slug, memberSnapshot, may } = useWorkspace();
  const id = useQueryParams()[0].get("id") ?? "";
  const member = useQuery(memberQuery(slug, id, memberSnapshot.at)).data;
  const title = member?.name ?? id;
  const [isEditing, setEditing] = useState(false);
  const [isErasing, setErasing] = useState(false);
  const { pointInTime, fields, fallback } = usePointInTime();
  const draft = useDraftWithNewScopes();
  async function remove(removed: Member): Promise<void> {
    await removeMember(slug, id);
    const restore = (): Promise<void> => saveMember(slug, { ...removed, draft }).catch(toastError);
    toast("The member was removed.", { action: { label: "Undo", run: restore } });
  }
  const editActions = member && may("members:edit") && (
    <>
      <Button icon={Pencil} onClick={() => setEditing(true)}>
        Edit
      </Button>
      <Button icon={Trash2} onClick={() => remove(member).catch(toastError)}>
        Remove
      </Button>
    </>
  );
  // A removed member can be erased too, because their history is still stored.
  const actions = (
    <>
      {editActions}
      {may("members:forget") && (
        <Button icon={Eraser} onClick={() => setErasing(true)}>
          Erase…
        </Button>
      )}
    </>
  );
  return (
    <Page
      title={title}
      lead={unique([id, member?.email ?? id])
        .filter((text) => text !== title)
        .join(" · ")}
      actions={actions}
      aside={<Assignments id={id} />}
    >
      <div className="flex flex-wrap items-end gap-3">{fields}</div>
      {pointInTime ? <MemberAccess id={id} pointInTime={pointInTime} /> : fallback}
      {isEditing && member && <MemberDialog member={member} onClose={() => setEditing(false)} />}
      {isErasing && <EraseDialog id={id} name={title} onClose={() => setErasing(false)} />}
    </Page>
  );
}
