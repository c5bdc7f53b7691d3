import { InputError } from "@rolegrid/shared/input-error";
import type { Db } from "../../platform/db/connection";
import { readSetting, saveSetting } from "../../platform/db/settings";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { refusePrivateLiteral } from "./addresses";
import { queueMail, requireMailServer } from "./announce";
import type { MailSettings } from "./mail";

type MailServer = Omit<MailSettings, "password">;
type MailServerInput = MailServer & { password?: string };

function withoutPassword(settings: MailSettings | null | undefined): MailServer | null {
  if (!settings) return null;
  const { password: _password, ...server } = settings;
  return server;
}

/** Reuses the stored password only for the same server and user. Otherwise an admin could have it sent to any host. */
function withPassword({ password, ...server }: MailServerInput, old: MailSettings | undefined): MailSettings {
  const isSameServer = (["host", "port", "security", "user"] as const).every((field) => old?.[field] === server[field]);
  const newPassword = password || (isSameServer && old?.password) || "";
  if (server.user && !newPassword)
    throw new InputError({
      place: "password",
      message: "The password is missing.",
      remedy: "Enter it for this server and user.",
    });
  return { ...server, password: newPassword };
}

/** The mail settings as they may be shown or logged: without the password. */
export function readMailServer(db: Db): MailServer | null {
  return withoutPassword(readSetting(db, "mail"));
}

/** Null turns mail off. */
export function setMailServer(
  db: Db,
  actor: Actor,
  server: MailServerInput | null,
  allowedAddresses: readonly string[],
): void {
  if (server) refusePrivateLiteral(server.host, allowedAddresses);
  write(db, actor, ({ record }) => {
    const before = readSetting(db, "mail");
    const after = server && withPassword(server, before);
    saveSetting(db, "mail", after);
    record("settings.mail", null, { before: withoutPassword(before), after: withoutPassword(after) });
  });
}

export function queueTestMail(db: Db, recipient: string): void {
  requireMailServer(db);
  queueMail(db, Date.now(), recipient, { subject: "A test from Rolegrid", text: "Mail from Rolegrid reaches you." });
}
