import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { Outlet } from "react-router";
import { Dialog } from "~/components/dialog";
import { Pending } from "~/components/states";
import { SignInForm, SignInScreen } from "~/features/auth/sign-in";
import { apiEvents } from "~/lib/api";
import { sessionQuery } from "~/lib/queries";

/** Shows the sign-in form in place of the page that was asked for, or over it when a session ends during work. */
export function SessionGate(): ReactNode {
  const session = useQuery(sessionQuery);
  const [wasSignedIn, setWasSignedIn] = useState(false);
  const account = session.data?.account;
  if (account && !wasSignedIn) setWasSignedIn(true);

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
