import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { FormFields } from "~/lib/form";
import { toast } from "~/lib/toasts";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { SelectField, TextField } from "~/ui/field";
import { Section } from "~/ui/page";
import { Pending } from "~/ui/states";
import { TEST_SENT } from "./delivery-log";
import { mailServerQuery, saveMailServer, sendTestMail } from "./queries";
import { SettingRow } from "./setting-row";

function save({ text, choice }: FormFields): Promise<unknown> {
  return saveMailServer({
    host: text("host"),
    port: Number(text("port")),
    security: choice("security", ["starttls", "tls", "none"]),
    user: text("user"),
    password: text("password"),
    from: text("from"),
  });
}

export function MailServer(): ReactNode {
  const query = useQuery(mailServerQuery);
  const [isEditing, setEditing] = useState(false);
  const [isRemoving, setRemoving] = useState(false);
  const action = useAction();
  if (!query.data) return <Pending query={query} />;
  const { mail } = query.data;
  return (
    <Section title="Mail">
      <ul className="card">
        <SettingRow
          title={mail ? `${mail.host}:${mail.port}` : "No mail server"}
          detail={
            mail
              ? `From ${mail.from}`
              : "With one, approvers and editors hear when it is their turn, and members can be sent notices."
          }
        >
          {mail && (
            <Button onClick={() => action.mutate(() => sendTestMail().then(() => toast(TEST_SENT)))}>
              Mail me a test
            </Button>
          )}
          <Button onClick={() => setEditing(true)}>{mail ? "Change" : "Set a mail server"}</Button>
          {mail && <Button onClick={() => setRemoving(true)}>Remove</Button>}
        </SettingRow>
      </ul>
      {isRemoving && (
        <FormDialog
          title="Remove the mail server"
          submitLabel="Remove"
          onClose={() => setRemoving(false)}
          onSubmit={() => saveMailServer(null)}
        >
          <p>No more mail is sent, and its password is forgotten.</p>
        </FormDialog>
      )}
      {isEditing && (
        <FormDialog title="Mail server" submitLabel="Save" onClose={() => setEditing(false)} onSubmit={save}>
          <div className="flex gap-2">
            <TextField
              label="Host"
              name="host"
              className="flex-1"
              placeholder="smtp.example.com"
              defaultValue={mail?.host}
              required
            />
            <TextField
              label="Port"
              name="port"
              type="number"
              className="w-24"
              defaultValue={mail?.port ?? 587}
              required
            />
          </div>
          <SelectField label="Encryption" name="security" defaultValue={mail?.security}>
            <option value="starttls">STARTTLS (usually port 587)</option>
            <option value="tls">TLS (usually port 465)</option>
            <option value="none">None</option>
          </SelectField>
          <TextField label="User" name="user" autoComplete="off" defaultValue={mail?.user} />
          <TextField
            label="Password"
            name="password"
            type="password"
            autoComplete="new-password"
            hint={mail?.user && "Leave it empty to keep the stored one."}
          />
          <TextField label="Sender" name="from" type="email" defaultValue={mail?.from} required />
        </FormDialog>
      )}
    </Section>
  );
}
