import { capitalise } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Copy, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { MatrixSelect, ROLES, RoleSelect, useMatrixName } from "~/entities/accounts/selects";
import { copyText } from "~/lib/clipboard";
import { useAction } from "~/lib/use-action";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { TextField } from "~/ui/field";
import { Section } from "~/ui/page";
import { Pending } from "~/ui/states";
import { saveSsoGroups, ssoQuery } from "./queries";
import { SettingRow } from "./setting-row";

export function SingleSignOn(): ReactNode {
  const query = useQuery(ssoQuery);
  const [isAdding, setAdding] = useState(false);
  const action = useAction();
  const matrixName = useMatrixName();
  if (!query.data) return <Pending query={query} />;
  const { issuer, callback, groups } = query.data;

  const add = (
    <Button icon={Plus} onClick={() => setAdding(true)}>
      Map a group
    </Button>
  );
  return (
    <>
      <Section title="Identity provider">
        <ul className="card divide-y">
          <SettingRow
            title={issuer ? `On, through ${issuer}` : "Off"}
            detail={
              issuer ? (
                "It is set where Rolegrid is started."
              ) : (
                <>
                  Register Rolegrid with an OpenID Connect provider. Then start it with <code>--oidc-issuer</code> and{" "}
                  <code>--oidc-client-id</code>, and the secret in <code>ROLEGRID_OIDC_CLIENT_SECRET</code>.
                </>
              )
            }
          />
          <SettingRow title="Redirect address" detail={<code>{callback}</code>}>
            <Button icon={Copy} onClick={() => copyText(callback, "the redirect address")}>
              Copy
            </Button>
          </SettingRow>
        </ul>
      </Section>
      <Section title="Groups and their roles" aside={add}>
        <p className="text-muted">
          At each sign-in, an account gets exactly the roles of its groups. Whoever has no mapped group is turned away.
        </p>
        <ul className="card divide-y empty:hidden">
          {[...groups.entries()].map(([position, { group, role, matrix }]) => (
            <SettingRow key={position} title={group} detail={`${capitalise(role)} · ${matrixName(matrix)}`}>
              <Button
                aria-label={`Remove ${group}`}
                disabled={action.isPending}
                onClick={() => action.mutate(() => saveSsoGroups(groups.toSpliced(position, 1)))}
              >
                Remove
              </Button>
            </SettingRow>
          ))}
        </ul>
      </Section>
      {isAdding && (
        <FormDialog
          title="Map a group"
          submitLabel="Add"
          onClose={() => setAdding(false)}
          onSubmit={(fields) =>
            saveSsoGroups([
              ...groups,
              {
                group: fields.text("group"),
                role: fields.choice("role", ROLES),
                matrix: fields.text("matrix") || null,
              },
            ])
          }
        >
          <TextField label="Group" name="group" required hint="Exactly as the provider sends it; case matters." />
          <RoleSelect label="Role" name="role" />
          <MatrixSelect label="Where" name="matrix" />
        </FormDialog>
      )}
    </>
  );
}
