import { UserPlus } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import type { FormFields } from "~/lib/form";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { TextField } from "~/ui/field";
import { SecretDialog } from "~/ui/secret-dialog";
import { createInvitation } from "./queries";
import { DaysSelect, MatrixSelect, ROLE_HINT, ROLES, RoleSelect } from "./selects";

export function InviteButton({
  suggested,
  ...button
}: { suggested?: { role: (typeof ROLES)[number]; matrix: string } } & ComponentProps<typeof Button>): ReactNode {
  const [isInviting, setInviting] = useState(false);
  const [link, setLink] = useState<string>();
  async function invite(fields: FormFields): Promise<void> {
    const json = {
      email: fields.text("email"),
      role: fields.choice("role", ROLES),
      matrix: fields.text("matrix") || undefined,
      days: Number(fields.text("days")),
    };
    setLink((await createInvitation(json)).link);
  }
  return (
    <>
      <Button icon={UserPlus} {...button} onClick={() => setInviting(true)} />
      {isInviting && (
        <FormDialog
          title="Invite someone"
          submitLabel="Create link"
          onClose={() => setInviting(false)}
          onSubmit={invite}
        >
          <TextField label="Email" name="email" type="email" required />
          <RoleSelect label="Role" name="role" defaultValue={suggested?.role} hint={ROLE_HINT} />
          <MatrixSelect label="Where" name="matrix" defaultValue={suggested?.matrix} />
          <DaysSelect label="The link lasts" name="days" choices={[1, 7, 30]} defaultValue={7} />
        </FormDialog>
      )}
      {link && (
        <SecretDialog title="Invitation link" secret={link} onClose={() => setLink(undefined)}>
          Send it to them yourself: whoever opens it first gets the account.
        </SecretDialog>
      )}
    </>
  );
}
