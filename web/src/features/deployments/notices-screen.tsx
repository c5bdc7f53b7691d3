import { count, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Download, Mail } from "lucide-react";
import { type ReactNode, useState } from "react";
import { LoadMembersButton } from "~/entities/members/load-members";
import { ReportCard } from "~/entities/reports/change-lines";
import { versionQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { people } from "~/lib/format";
import { toast } from "~/lib/toasts";
import { useAction } from "~/lib/use-action";
import { useDebounced } from "~/lib/use-debounced";
import { useQueryParams } from "~/lib/use-params";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { TextAreaField, TextField } from "~/ui/field";
import { Page } from "~/ui/page";
import { Empty, Pending } from "~/ui/states";
import { downloadNotices, noticePreviewQuery, sendNotices } from "./queries";

function Notices({ from, to, ...initial }: { from: number; to: number; when: string; why: string }): ReactNode {
  const { slug, memberSnapshot, may } = useWorkspace();
  const [wording, setWording] = useState(initial);
  const [digest, setDigest] = useState<string>();
  const action = useAction();
  const debounced = useDebounced(wording, 300);

  const json = { from, to, when: debounced.when.trim() || "…", why: debounced.why.trim() || "…" };
  const query = useQuery(noticePreviewQuery(slug, memberSnapshot.at, json));
  const preview = query.data;
  const isReady =
    preview &&
    preview.people > 0 &&
    !query.isPlaceholderData &&
    debounced === wording &&
    wording.when.trim() !== "" &&
    wording.why.trim() !== "";

  async function send(previewed: string): Promise<void> {
    const { queued } = await sendNotices(slug, json, previewed);
    toast(
      queued > 0
        ? `${count(queued, "message is", "messages are")} on the way.`
        : "Everyone has had this notice already.",
    );
  }
  const aside = (
    <>
      <TextField
        label="When"
        hint={wording.when.trim() === "" && "Fill this in to download or mail the notices."}
        placeholder="Friday 9 January, 22:00 UTC"
        value={wording.when}
        onChange={({ target }) => setWording({ ...wording, when: target.value })}
      />
      <TextAreaField
        label="Why"
        hint="Members read this, so leave out what is internal."
        value={wording.why}
        onChange={({ target }) => setWording({ ...wording, why: target.value })}
      />
      <div className="flex flex-col gap-2">
        <Button
          icon={Download}
          disabled={!isReady || action.isPending}
          onClick={() => action.mutate(() => downloadNotices(slug, json))}
        >
          {action.isPending ? "Downloading…" : "Download (CSV)"}
        </Button>
        <Button
          tone="primary"
          icon={Mail}
          disabled={!isReady || !preview.hasMailServer || preview.withMailbox === 0 || !may("notice:send")}
          onClick={() => setDigest(preview?.digest)}
        >
          Mail {people(preview?.withMailbox ?? 0)}…
        </Button>
        <p className="text-muted text-sm">
          {preview &&
            preview.withMailbox < preview.people &&
            `No email address is known for ${people(preview.people - preview.withMailbox)}. `}
          {preview?.hasMailServer === false && "To mail from here, an admin sets a mail server under Settings. "}
          {!may("notice:send") && "Approvers and admins can mail."}
        </p>
      </div>
    </>
  );
  return (
    <Page
      title="Tell the people affected"
      lead={`v${from} → v${to}. People with the same changes get the same notice, which names nobody else.`}
      aside={aside}
    >
      {!preview && <Pending query={query} />}
      {preview?.people === 0 && (
        <Empty
          title={memberSnapshot.at === null ? "No members are loaded" : "Nobody loses access"}
          actions={memberSnapshot.at === null && <LoadMembersButton />}
        >
          So there is nobody to tell.
        </Empty>
      )}
      {preview?.notices.map(({ text, size, names }) => (
        <ReportCard key={`${names} ${text}`} title={`To ${people(size)}`}>
          <p className="-mt-2 text-muted text-sm">{listOf(size > names.length ? [...names, "others"] : names)}</p>
          <p className="whitespace-pre-line rounded-lg bg-sunken p-3">{text}</p>
        </ReportCard>
      ))}
      {preview && preview.cohorts > preview.notices.length && (
        <p className="text-muted">
          The download has {count(preview.cohorts - preview.notices.length, "more notice")}, for smaller groups.
        </p>
      )}
      {digest && preview && (
        <FormDialog
          title={`Mail ${people(preview.withMailbox)}`}
          submitLabel="Send"
          onClose={() => setDigest(undefined)}
          onSubmit={() => send(digest)}
        >
          <p>Each gets a message of their own. Mail cannot be taken back.</p>
        </FormDialog>
      )}
    </Page>
  );
}

export function NoticesScreen(): ReactNode {
  const { slug, overview } = useWorkspace();
  const [params] = useQueryParams();
  const to = Number(params.get("to") ?? overview.newest.number);
  const from = Number(params.get("from") ?? Math.max(1, to - 1));
  const query = useQuery(versionQuery(slug, to));
  if (!query.data) return <Pending query={query} />;
  return (
    <Notices
      key={`${from} ${to}`}
      from={from}
      to={to}
      when={params.get("when") ?? ""}
      why={to > from ? query.data.version.reason : ""}
    />
  );
}
