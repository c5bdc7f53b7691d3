import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { Outlet } from "react-router";
import { apiEvents } from "~/entities/api/errors";
import { firstAccount, sessionQuery } from "~/entities/session/queries";
import { SignInForm, SignInScreen } from "~/features/auth/sign-in";
import { ssoProblem } from "~/features/auth/sso-problem";
import { toastError } from "~/lib/toasts";
import { Dialog } from "~/ui/dialog";
import { Pending } from "~/ui/states";

/** Shows the sign-in form in place of the page that was asked for, or over it when a session ends during work. */
export function SessionGate(): ReactNode {
  const session = useQuery(sessionQuery);

  const account = session.data?.account;
  const wasSignedIn = firstAccount.id !== undefined;

  // If a different account signs in, reload the page so that it cannot see the first account's cached data.
  const isSomeoneElse = wasSignedIn && account != null && account.id !== firstAccount.id;
  useEffect(() => void (isSomeoneElse && location.reload()), [isSomeoneElse]);
  // A signed-in user never sees the sign-in form, so an error from linking single sign-on is shown in a toast.
  useEffect(() => {
    const problem = wasSignedIn && ssoProblem();
    if (problem) toastError(problem);
  }, [wasSignedIn]);

  const { refetch } = session;
  useEffect(() => {
    const check = (): void => void refetch({ cancelRefetch: false });
    apiEvents.addEventListener("signed-out", check);
    return () => apiEvents.removeEventListener("signed-out", check);
  }, [refetch]);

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
