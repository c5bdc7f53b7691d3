import { InputError } from "@rolegrid/shared/input-error";

// The server sends only a code, so that a link cannot put its own words on the sign-in page.
const PROBLEMS = new Map([
  ["provider", { message: "Single sign-on did not finish.", remedy: "Try again. The server's log has the reason." }],
  ["no-group", { message: "None of your groups has a role here.", remedy: "Ask an admin to map one under Settings." }],
  [
    "no-email",
    { message: "The identity provider gave no email address.", remedy: "Ask its admin to release the email claim." },
  ],
  [
    "email-taken",
    {
      message: "An account with your email address exists.",
      remedy: "Sign in with its password, then link single sign-on under Settings.",
    },
  ],
  ["disabled", { message: "This account is disabled.", remedy: "Ask an admin to enable it." }],
]);

/** Why single sign-on sent the browser back to this page, if it did. */
export function ssoProblem(): InputError | undefined {
  const problem = PROBLEMS.get(new URLSearchParams(location.search).get("sso") ?? "");
  return problem && new InputError(problem);
}
