import { type ReactNode, useState } from "react";
import { encode } from "uqr";
import type { FormFields } from "~/lib/form";
import { Button } from "~/ui/button";
import { FormDialog } from "~/ui/dialog";
import { CurrentPasswordField, TextField } from "~/ui/field";
import { SecretDialog } from "~/ui/secret-dialog";
import { confirmTwoFactor, disableTwoFactor, startTwoFactorSetup } from "./queries";
import { SettingRow } from "./setting-row";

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

export function TwoFactorRow({ isOn }: { isOn: boolean }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const [offer, setOffer] = useState<{ secret: string; uri: string }>();
  const [codes, setCodes] = useState<string[]>();

  async function toggle(fields: FormFields): Promise<void> {
    const password = fields.text("password");
    if (isOn) await disableTwoFactor(password);
    else setOffer(await startTwoFactorSetup(password));
  }
  const confirm = async (fields: FormFields): Promise<void> =>
    setCodes((await confirmTwoFactor(fields.text("code"))).recoveryCodes);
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
          <CurrentPasswordField />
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
