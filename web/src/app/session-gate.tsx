import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { Outlet } from "react-router";
import { firstAccount, sessionQuery } from "~/entities/api/queries";
import { SignInForm, SignInScreen } from "~/features/auth/sign-in";
import { ssoProblem } from "~/features/auth/sso-problem";
import { toastError } from "~/lib/toasts";
import { Dialog } from "~/ui/dialog";
import { Pending } from "~/ui/states";
import { onUnauthorized } from "./queries";

/** Shows the sign-in form in place of the page that was asked for, or over it when a session ends during work. */
export function SessionGate(): ReactNode {
  const session = useQuery(sessionQuery);

  const account = session.data?.account;
  const wasSignedIn = firstAccount.id !== undefined;

  // What is in memory was loaded for the first account, and is not the next one's to see.
  const isSomeoneElse = wasSignedIn && account != null && account.id !== firstAccount.id;
  useEffect(() => void (isSomeoneElse && location.reload()), [isSomeoneElse]);
  // Linking single sign-on can fail for someone who is signed in, and who so never sees the sign-in form.
  useEffect(() => {
    const problem = wasSignedIn && ssoProblem();
    if (problem) toastError(problem);
  }, [wasSignedIn]);

  const { refetch } = session;
  useEffect(() => onUnauthorized(() => void refetch({ cancelRefetch: false })), [refetch]);

  if (!session.data) return <Pending query={session} />;
  if (!account && !wasSignedIn) return <SignInScreen needsSetup={session.data.needsSetup} />;
  return (
    <>
      <Outlet />
      {!account && (
        <Dialog title="Your session has ended">
          <p className="text-muted">Sign in to go on. Your edits are kept, and are sent as soon as you do.</p>
          <SignInForm />
        </Dialog>
      )}
    </>
  );
}
