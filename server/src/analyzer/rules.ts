export const SEVERITIES = ["critical", "high", "medium", "low"] as const;

/** The title and the remedy of each kind of finding. Do not rename a key: users' baselines and SARIF logs hold them. */
export const RULES = {
  unprotected: ["The route has no check", "Guard it, or list it as public in rolegrid.audit.json."],
  "not-awaited": ["A check is not awaited", "Await it: a promise is always true, and its refusal comes too late."],
  "check-after-write": ["The check comes after a write", "Move the check to the top."],
  "editable-role": ["A role is read from data that the user can edit", "Read it from the database or a signed token."],
  "admin-without-role": ["An admin route checks sign-in but no role", "Ask for a role or a permission too."],
  "layout-only": ["Only a layout guards the page", "Check in the page: it can be fetched without its layout."],
  "middleware-only": ["Only middleware guards the route", "Check in the route too: a changed matcher would open it."],
  "browser-only": ["Only the browser guards the page", "Check on the server before anything is sent."],
  "matcher-misses": ["The middleware's matcher misses the route", "Guard the route itself, and widen the matcher."],
  unclear: ["The audit cannot tell", "Read the code. If it has a guard, name that in rolegrid.audit.json."],
  unreadable: ["A file does not parse", "Mend it, or ignore it in rolegrid.audit.json."],
  "no-resource": [
    "The matrix has no resource for the route",
    "Add the missing resources as a draft, and decide who gets each.",
  ],
  "no-route": ["No route belongs to the resource", "Remove the resource, or correct its path or method."],
  "open-but-restricted": ["Open in code, restricted in the matrix", "Guard it with the resource's permission."],
  "different-check": ["The code checks something else than the matrix", "Guard it with the resource's permission."],
  "unknown-permission": ["The code uses a permission that the matrix lacks", "Correct the key, or add the resource."],
  "no-rate-limit": ["No rate limit in sight", "Limit it here or at the gateway."],
} as const;

export type Rule = keyof typeof RULES;
