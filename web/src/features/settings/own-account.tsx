import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { sessionQuery, ssoHref } from "~/entities/session/queries";
import type { FormFields } from "~/lib/form";
import { toast } from "~/lib/toasts";
import { Button, buttonClass } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { CurrentPasswordField, NewPasswordField } from "~/ui/field";
import { Section } from "~/ui/page";
import { Pending } from "~/ui/states";
import { changePassword, ownAccountQuery } from "./queries";
import { SettingRow } from "./setting-row";
import { TwoFactorRow } from "./two-factor";

export function OwnAccount(): ReactNode {
  const query = useQuery(ownAccountQuery);
  const session = useQuery(sessionQuery).data;
  const [isChanging, setChanging] = useState(false);
  async function savePassword(fields: FormFields): Promise<void> {
    await changePassword(fields.text("password"), fields.text("newPassword"));
    toast("Your password is changed, and your other sessions have ended.");
  }
  if (!query.data) return <Pending query={query} />;
  const { password, twoFactor, sso } = query.data;
  return (
    <Section title="How you sign in">
      <ul className="card divide-y">
        {password && (
          <SettingRow title="Password" detail={`For ${session?.account?.email}`}>
            <Button onClick={() => setChanging(true)}>Change</Button>
          </SettingRow>
        )}
        {password && <TwoFactorRow isOn={twoFactor} />}
        {(sso || session?.hasSso) && (
          <SettingRow
            title="Single sign-on"
            detail={
              sso
                ? "Your groups at the identity provider set your roles."
                : "Once it is linked, your groups at the identity provider set your roles."
            }
          >
            {!sso && (
              <a className={buttonClass()} href={ssoHref()}>
                Link single sign-on
              </a>
            )}
          </SettingRow>
        )}
      </ul>
      {isChanging && (
        <FormDialog
          title="Change your password"
          submitLabel="Change password"
          onClose={() => setChanging(false)}
          onSubmit={savePassword}
        >
          <CurrentPasswordField />
          <NewPasswordField label="New password" name="newPassword" />
        </FormDialog>
      )}
    </Section>
  );
}
