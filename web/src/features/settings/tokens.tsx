import { listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { DaysSelect, MatrixSelect, useMatrixName } from "~/entities/accounts/selects";
import type { FormFields } from "~/lib/form";
import { formatTime } from "~/lib/format";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Checkbox, Fieldset, TextField } from "~/ui/field";
import { Section } from "~/ui/page";
import { SecretDialog } from "~/ui/secret-dialog";
import { Pending } from "~/ui/states";
import { createToken, revokeToken, tokensQuery } from "./queries";
import { SettingRow } from "./setting-row";

const SCOPES = ["read", "edit", "publish", "deploy", "usage", "erase"] as const;
const SCOPE_WORDS = {
  read: "Read and export",
  usage: "Send decision logs",
  edit: "Edit drafts and load members",
  publish: "Publish what has its approvals",
  deploy: "Deploy and roll back",
  erase: "Erase a person's data (admins only)",
};

export function Tokens(): ReactNode {
  const query = useQuery(tokensQuery);
  const [isCreating, setCreating] = useState(false);
  const [secret, setSecret] = useState<string>();
  const [revoking, setRevoking] = useState<{ id: number; name: string }>();
  const matrixName = useMatrixName();
  async function create(fields: FormFields): Promise<void> {
    const scopes = fields.ticked("scope", SCOPES);
    const json = {
      name: fields.text("name"),
      scopes,
      matrix: fields.text("matrix") || undefined,
      days: Number(fields.text("days")),
    };
    setSecret((await createToken(json)).token);
  }
  if (!query.data) return <Pending query={query} />;
  const createButton = (
    <Button tone="primary" icon={Plus} onClick={() => setCreating(true)}>
      New token
    </Button>
  );
  return (
    <Section title="Tokens for pipelines and scripts" aside={createButton}>
      <p className="text-muted">
        A token acts as its owner, within its scopes. It can never approve. See the{" "}
        <a className="link" href="/api-reference">
          API reference
        </a>
        .
      </p>
      <ul className="card divide-y empty:hidden">
        {query.data.tokens.map(({ id, name, scopes, matrix, ownerName, expiresAt, lastUsedAt }) => {
          const expiry = `${expiresAt < Date.now() ? "expired" : "expires"} ${formatTime(expiresAt)}`;
          const detail = [
            ownerName,
            `may ${listOf(scopes.map((scope) => (scope === "usage" ? "send logs" : scope)))}`,
            matrixName(matrix),
            expiry,
            lastUsedAt ? `last used ${formatTime(lastUsedAt)}` : "never used",
          ];
          return (
            <SettingRow key={id} title={name} detail={detail.join(" · ")}>
              <Button aria-label={`Revoke ${name}`} onClick={() => setRevoking({ id, name })}>
                Revoke
              </Button>
            </SettingRow>
          );
        })}
      </ul>
      {isCreating && (
        <FormDialog title="New token" submitLabel="Create token" onClose={() => setCreating(false)} onSubmit={create}>
          <TextField label="Name" name="name" placeholder="What it is for" required />
          <Fieldset legend="Scopes (never more than you may do yourself)">
            {SCOPES.map((scope) => (
              <Checkbox key={scope} name="scope" value={scope} defaultChecked={scope === "read"}>
                {SCOPE_WORDS[scope]}
              </Checkbox>
            ))}
          </Fieldset>
          <MatrixSelect label="Where" name="matrix" />
          <DaysSelect label="It lasts" name="days" choices={[1, 7, 30, 90, 365]} defaultValue={90} />
        </FormDialog>
      )}
      {secret && (
        <SecretDialog title="API token" secret={secret} onClose={() => setSecret(undefined)}>
          Put it in <code>ROLEGRID_TOKEN</code>, or send it as a bearer token.
        </SecretDialog>
      )}
      {revoking && (
        <FormDialog
          title={`Revoke ${revoking.name}`}
          submitLabel="Revoke"
          onClose={() => setRevoking(undefined)}
          onSubmit={() => revokeToken(revoking.id)}
        >
          <p>Whatever uses it stops working at once.</p>
        </FormDialog>
      )}
    </Section>
  );
}
