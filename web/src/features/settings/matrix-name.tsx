import type { Edit } from "@rolegrid/shared/edits/edit";
import { type ReactNode, useState } from "react";
import { useNavigate } from "react-router";
import { queryClient } from "~/entities/api/query-client";
import { createDraft } from "~/entities/change-requests/queries";
import { versionQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { FormFields } from "~/lib/form";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { TextField } from "~/ui/field";
import { Section } from "~/ui/page";
import { SettingRow } from "./setting-row";

export function MatrixName(): ReactNode {
  const { slug, overview, href, may } = useWorkspace();
  const navigate = useNavigate();
  const [isRenaming, setRenaming] = useState(false);
  async function rename({ text }: FormFields): Promise<void> {
    const { description } = (await queryClient.fetchQuery(versionQuery(slug, overview.newest.number))).matrix;
    const edits: Edit[] = [{ type: "describe", name: text("name").trim(), description }];
    const { id } = await createDraft(slug, { title: "Rename the matrix", edits });
    await navigate(href("review", { draft: id }));
  }
  return (
    <Section title="Name">
      <ul className="card">
        <SettingRow
          title={overview.name}
          detail={
            <>
              Addresses and the command line call it <code>{slug}</code>, which stays.
            </>
          }
        >
          {may("draft:edit") && <Button onClick={() => setRenaming(true)}>Rename</Button>}
        </SettingRow>
      </ul>
      {isRenaming && (
        <FormDialog
          title="Rename the matrix"
          submitLabel="Open a draft"
          onClose={() => setRenaming(false)}
          onSubmit={rename}
        >
          <TextField
            label="Name"
            name="name"
            required
            maxLength={200}
            defaultValue={overview.name}
            hint="Exports carry the name, so a new one is published like any other edit."
          />
        </FormDialog>
      )}
    </Section>
  );
}
