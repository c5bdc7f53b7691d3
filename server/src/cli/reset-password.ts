import type { Command } from "commander";
import { DATA_FOLDER_ACTOR } from "../features/activity/actor";
import { command, type DataOption } from "./options";
import { printLines, printNotice } from "./output";

async function run(email: string, { data }: DataOption): Promise<void> {
  const [{ openUntilExit }, { issueReset }] = await Promise.all([
    import("./stored"),
    import("../features/accounts/links"),
  ]);
  const link = issueReset(openUntilExit(data), DATA_FOLDER_ACTOR, email);
  printNotice("This link works once, within an hour. It sets a new password, and turns two-factor sign-in off.");
  printLines([link]);
}

export function addResetPassword(program: Command): void {
  command(
    program,
    "reset-password <email>",
    "print a link for someone who is locked out",
    "reset-password name@example.com",
  ).action(run);
}
