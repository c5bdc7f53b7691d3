import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Navigate, useLocation } from "react-router";
import { sessionQuery } from "~/entities/session/queries";
import { NewPasswordField, TextField } from "~/ui/field";
import { Pending } from "~/ui/states";
import { AuthCard, AuthForm } from "./auth-form";
import { createFirstAdmin } from "./queries";

export function SetupScreen(): ReactNode {
  const session = useQuery(sessionQuery);
  const token = useLocation().hash.slice(1);
  if (!session.data) return <Pending query={session} />;
  if (!session.data.needsSetup || !token) return <Navigate to="/" replace />;
  return (
    <AuthCard title="Create the first admin" lead="This link works once. The account is kept on this server only.">
      <AuthForm
        submitLabel="Create admin"
        send={({ text }) =>
          createFirstAdmin({ token, name: text("name"), email: text("email"), password: text("password") })
        }
      >
        <TextField label="Name" name="name" autoComplete="name" required autoFocus />
        <TextField label="Email" name="email" type="email" autoComplete="username" required />
        <NewPasswordField label="Password" name="password" />
      </AuthForm>
    </AuthCard>
  );
}
