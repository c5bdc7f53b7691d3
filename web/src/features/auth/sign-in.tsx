import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { sessionQuery, ssoHref } from "~/entities/session/queries";
import type { FormFields } from "~/lib/form";
import { buttonClass } from "~/ui/button";
import { CurrentPasswordField, TextField } from "~/ui/field";
import { ErrorNotice } from "~/ui/states";
import { AuthCard, AuthForm } from "./auth-form";
import { signIn } from "./queries";
import { ssoProblem } from "./sso-problem";

export function SignInForm(): ReactNode {
  const hasSso = useQuery(sessionQuery).data?.hasSso;
  const [needsCode, setNeedsCode] = useState(false);
  async function send({ text }: FormFields): Promise<void> {
    const json = { email: text("email"), password: text("password"), code: text("code") };
    setNeedsCode((await signIn(json)).needsCode);
  }
  return (
    <>
      <ErrorNotice error={ssoProblem()} />
      {hasSso && (
        <>
          <a className={buttonClass()} href={ssoHref()}>
            Continue with single sign-on
          </a>
          <hr />
        </>
      )}
      <AuthForm submitLabel="Sign in" send={send}>
        <TextField label="Email" name="email" type="email" autoComplete="username" required autoFocus />
        <CurrentPasswordField label="Password" />
        {needsCode && (
          <TextField
            label="Code"
            name="code"
            autoComplete="one-time-code"
            required
            autoFocus
            hint="From your authenticator app, or a recovery code."
          />
        )}
      </AuthForm>
    </>
  );
}

export function SignInScreen({ needsSetup }: { needsSetup: boolean }): ReactNode {
  if (needsSetup) {
    return (
      <AuthCard
        title="Almost ready"
        lead="There is no account yet. Open the set-up link that the server printed in its terminal when it started."
      />
    );
  }
  return (
    <AuthCard title="Sign in">
      <SignInForm />
      <p className="text-muted text-sm">No account, or forgot your password? An admin can send you a link.</p>
    </AuthCard>
  );
}
