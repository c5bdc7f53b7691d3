import { capitalise } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { InviteButton } from "~/entities/accounts/invite-button";
import { type Account, accountsQuery, updateAccount, withdrawInvitation } from "~/entities/accounts/queries";
import { ROLE_HINT, ROLES, RoleSelect, useMatrixName } from "~/entities/accounts/selects";
import { matricesQuery } from "~/entities/matrices/queries";
import type { FormFields } from "~/lib/form";
import { formatTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { Badge } from "~/ui/badge";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { Section } from "~/ui/page";
import { Notice, Pending } from "~/ui/states";
import { SettingRow } from "./setting-row";

function RolesDialog({ account: { id, name, roles, sso }, onClose }: { account: Account; onClose(): void }): ReactNode {
  const matrices = useQuery(matricesQuery).data;
  function save(fields: FormFields): Promise<unknown> {
    const held = (matrices ?? []).flatMap(({ slug }) =>
      fields.ticked(`matrix ${slug}`, ROLES).map((role) => ({ slug, role })),
    );
    return updateAccount(id, { roles: { role: fields.ticked("role", ROLES)[0] ?? null, matrices: held } });
  }
  return (
    <FormDialog
      title={`Roles of ${name}`}
      submitLabel="Save"
      canSubmit={matrices !== undefined}
      onClose={onClose}
      onSubmit={save}
    >
      {sso && <Notice>Their groups set these again at each single sign-on.</Notice>}
      <RoleSelect label="In every matrix" name="role" none="No role" defaultValue={roles.role ?? ""} hint={ROLE_HINT} />
      {matrices?.map(({ slug, name: matrixName }) => (
        <RoleSelect
          key={slug}
          label={`In ${matrixName}`}
          name={`matrix ${slug}`}
          none="Nothing more"
          defaultValue={roles.matrices.find((held) => held.slug === slug)?.role ?? ""}
        />
      ))}
    </FormDialog>
  );
}

function AccountRow({ account }: { account: Account }): ReactNode {
  const [dialog, open] = useState<"roles" | "disable">();
  const action = useAction();
  const matrixName = useMatrixName();
  const { id, name, email, roles, disabled, twoFactor, sso } = account;
  const held = [
    ...(roles.role ? [capitalise(roles.role)] : []),
    ...roles.matrices.map(({ slug, role }) => `${capitalise(role)} in ${matrixName(slug)}`),
  ];
  const setDisabled = (value: boolean): Promise<unknown> => updateAccount(id, { disabled: value });
  const title = (
    <>
      {name} {disabled && <Badge>disabled</Badge>} {twoFactor && <Badge>two-factor</Badge>}{" "}
      {sso && <Badge>single sign-on</Badge>}
    </>
  );
  return (
    <SettingRow title={title} detail={`${email} · ${held.join(", ") || "No role"}`}>
      <Button aria-label={`Roles of ${name}`} onClick={() => open("roles")}>
        Roles
      </Button>
      <Button
        aria-label={`${disabled ? "Enable" : "Disable"} ${name}`}
        onClick={() => (disabled ? action.mutate(() => setDisabled(false)) : open("disable"))}
      >
        {disabled ? "Enable" : "Disable"}
      </Button>
      {dialog === "roles" && <RolesDialog account={account} onClose={() => open(undefined)} />}
      {dialog === "disable" && (
        <FormDialog
          title={`Disable ${name}`}
          submitLabel="Disable"
          onClose={() => open(undefined)}
          onSubmit={() => setDisabled(true)}
        >
          <p>
            Their sessions and API tokens end at once, and their approvals of open changes stop counting. The tokens do
            not come back.
          </p>
        </FormDialog>
      )}
    </SettingRow>
  );
}

export function Accounts(): ReactNode {
  const query = useQuery(accountsQuery);
  const action = useAction();
  if (!query.data) return <Pending query={query} />;
  return (
    <Section title="Who signs in to Rolegrid" aside={<InviteButton tone="primary">Invite</InviteButton>}>
      <ul className="card divide-y">
        {query.data.accounts.map((account) => (
          <AccountRow key={account.id} account={account} />
        ))}
        {query.data.invitations.map(({ id, email, role, matrixName, expiresAt }) => (
          <SettingRow
            key={id}
            title={email}
            detail={`Invited as ${role}${matrixName ? ` in ${matrixName}` : ""} · ${expiresAt < Date.now() ? "expired" : "expires"} ${formatTime(expiresAt)}`}
          >
            <Button onClick={() => action.mutate(() => withdrawInvitation(id))}>Withdraw</Button>
          </SettingRow>
        ))}
      </ul>
      <p className="text-muted text-sm">
        For someone who is locked out, run <code>rolegrid reset-password EMAIL</code> on the server.
      </p>
    </Section>
  );
}
