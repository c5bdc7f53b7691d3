import { createTransport } from "nodemailer";
import { SECOND } from "../../platform/durations";
import { resolveHost } from "./addresses";

export const MAIL_SECURITIES = ["starttls", "tls", "none"] as const;

export interface MailSettings {
  host: string;
  port: number;
  security: (typeof MAIL_SECURITIES)[number];
  user: string;
  password: string;
  from: string;
}

const TIMEOUT = 15 * SECOND;

/** Returns the SMTP server's response for the delivery log. Throws if the mail was not accepted. */
export async function sendMail(
  { host, port, security, user, password, from }: MailSettings,
  { messageId, recipient, subject, body }: { messageId: string; recipient: string; subject: string; body: string },
  allowed: readonly string[],
): Promise<string> {
  const { address, servername } = await resolveHost(host, allowed);
  const transport = createTransport({
    host: address,
    port,
    tls: { servername },
    secure: security === "tls",
    requireTLS: security === "starttls",
    ignoreTLS: security === "none",
    auth: user ? { user, pass: password } : undefined,
    connectionTimeout: TIMEOUT,
    greetingTimeout: TIMEOUT,
    socketTimeout: TIMEOUT,
  });
  const { response } = await transport.sendMail({
    from: { name: "Rolegrid", address: from },
    to: { name: "", address: recipient },
    subject,
    text: body,
    messageId: `<${messageId}@${from.split("@").at(-1)}>`,
  });
  return response ?? "Sent";
}

declare module "../../platform/db/settings" {
  interface Settings {
    mail: MailSettings;
  }
}
