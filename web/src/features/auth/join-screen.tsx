import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useLocation } from "react-router";
import type { FormFields } from "~/lib/form";
import { ButtonLink } from "~/ui/button";
import { NewPasswordField, TextField } from "~/ui/field";
import { ErrorNotice, Loading } from "~/ui/states";
import { AuthCard, AuthForm } from "./auth-form";
import { linkQuery, redeemLink } from "./queries";

/** The page that an invitation or a password reset link opens. */
export function JoinScreen(): ReactNode {
  const secret = useLocation().hash.slice(1);
  const { data: link, error } = useQuery(linkQuery(secret));
  async function send(fields: FormFields): Promise<void> {
    await redeemLink({ secret, name: fields.text("name") || undefined, password: fields.text("password") });
    // Reload the page, in case it holds cached data from another account.
    location.replace("/");
  }
  if (error) {
    return (
      <AuthCard title="This link does not work">
        <ErrorNotice error={error} />
        <ButtonLink to="/">Sign in</ButtonLink>
      </AuthCard>
    );
  }
  if (!link) return <Loading />;
  const { kind, email, role, matrixName, authorName } = link;
  const isInvitation = kind === "invitation";
  return (
    <AuthCard
      title={isInvitation ? "Join Rolegrid" : "Choose a new password"}
      lead={
        isInvitation
          ? `${authorName} invited you as ${role}${matrixName ? ` in ${matrixName}` : ""}.`
          : "This also ends your sessions, and turns two-factor sign-in off."
      }
    >
      <AuthForm submitLabel={isInvitation ? "Create account" : "Set password"} send={send}>
        <TextField label="Email" value={email} autoComplete="username" readOnly />
        {isInvitation && <TextField label="Name" name="name" autoComplete="name" required autoFocus />}
        <NewPasswordField label="Password" name="password" />
      </AuthForm>
    </AuthCard>
  );
}
