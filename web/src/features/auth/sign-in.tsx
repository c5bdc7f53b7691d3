import type { ReactNode } from "react";
import { TextField } from "~/components/field";
import { api, call } from "~/lib/api";
import { AuthCard, AuthForm } from "./auth-form";

export function SignInForm(): ReactNode {
  return (
    <AuthForm
      submitLabel="Sign in"
      send={(field) =>
        call(api.auth["sign-in"].email.$post({ json: { email: field("email"), password: field("password") } }))
      }
    >
      <TextField label="Email" name="email" type="email" autoComplete="username" required autoFocus />
      <TextField label="Password" name="password" type="password" autoComplete="current-password" required />
    </AuthForm>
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
    </AuthCard>
  );
}
