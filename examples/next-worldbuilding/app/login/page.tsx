import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { USERS } from "../../data";

async function signIn(form: FormData): Promise<void> {
  "use server";
  (await cookies()).set("demo-user", String(form.get("id") ?? ""), { httpOnly: true });
  redirect("/");
}

export default function Login(): ReactNode {
  return (
    <form action={signIn}>
      <h1>Sign in</h1>
      <p>This is a demonstration: the users are made up, and have no passwords.</p>
      {USERS.map(({ id }) => (
        <button key={id} type="submit" name="id" value={id}>
          {id}
        </button>
      ))}
      <button type="submit">Sign out</button>
    </form>
  );
}
