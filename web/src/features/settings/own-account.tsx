import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { encode } from "uqr";
import { Button, buttonClass } from "~/components/button";
import { FormDialog } from "~/components/dialog";
import { NewPasswordField, TextField } from "~/components/field";
import { Section } from "~/components/page";
import { Pending } from "~/components/states";
import { api, call, ssoHref } from "~/lib/api";
import type { FormFields } from "~/lib/form";
import { change, liveQuery } from "~/lib/live";
import { sessionQuery } from "~/lib/queries";
import { toast } from "~/lib/toasts";
import { SecretDialog } from "./secret-dialog";
import { SettingRow } from "./setting-row";

const CURRENT_PASSWORD = (
  <TextField label="Current password" name="password" type="password" autoComplete="current-password" required />
);

/** Black on white in dark mode too, because not every scanner reads the reverse. */
function QrCode({ text }: { text: string }): ReactNode {
  const { data, size } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      role="img"
      aria-label="QR code for an authenticator app"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="size-48 self-center rounded-lg"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}

function TwoFactorRow({ isOn }: { isOn: boolean }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const [offer, setOffer] = useState<{ secret: string; uri: string }>();
  const [codes, setCodes] = useState<string[]>();
  const route = api.me["two-factor"];
  async function toggle(fields: FormFields): Promise<void> {
    const json = { password: fields.text("password") };
    if (isOn) await change(route.remove.$post({ json }));
    else setOffer(await call(route.offer.$post({ json })));
  }
  const confirm = async (fields: FormFields): Promise<void> =>
    setCodes((await change(route.confirm.$post({ json: { code: fields.text("code") } }))).recoveryCodes);
  return (
    <SettingRow
      title="Two-factor sign-in"
      detail={
        isOn
          ? "On: your password is followed by a code from your authenticator app."
          : "Off: your password alone signs you in."
      }
    >
      <Button onClick={() => setAsking(true)}>{isOn ? "Turn off" : "Turn on"}</Button>
      {isAsking && (
        <FormDialog
          title={`Turn two-factor sign-in ${isOn ? "off" : "on"}`}
          submitLabel="Continue"
          onClose={() => setAsking(false)}
          onSubmit={toggle}
        >
          {CURRENT_PASSWORD}
        </FormDialog>
      )}
      {offer && (
        <FormDialog
          title="Scan this with your authenticator app"
          submitLabel="Confirm"
          onClose={() => setOffer(undefined)}
          onSubmit={confirm}
        >
          <QrCode text={offer.uri} />
          <p className="text-center text-muted text-sm">
            Or type this key: <code className="block select-all">{offer.secret}</code>
          </p>
          <TextField label="Code from the app" name="code" inputMode="numeric" autoComplete="one-time-code" required />
        </FormDialog>
      )}
      {codes && (
        <SecretDialog title="Recovery codes" secret={codes.join("\n")} onClose={() => setCodes(undefined)}>
          Each stands in for the app once. Keep them away from your phone.
        </SecretDialog>
      )}
    </SettingRow>
  );
}

export function OwnAccount(): ReactNode {
  const query = useQuery(liveQuery(["me"], () => call(api.me.$get())));
  const session = useQuery(sessionQuery).data;
  const [isChanging, setChanging] = useState(false);
  async function changePassword(fields: FormFields): Promise<void> {
    await change(
      api.me.password.$post({ json: { password: fields.text("password"), newPassword: fields.text("newPassword") } }),
    );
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
          onSubmit={changePassword}
        >
          {CURRENT_PASSWORD}
          <NewPasswordField label="New password" name="newPassword" />
        </FormDialog>
      )}
    </Section>
  );
}
