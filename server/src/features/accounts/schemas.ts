import { z } from "@hono/zod-openapi";
import { ACCOUNT_ROLES } from "../../platform/account-roles";
import type { Permission } from "../permissions/generated";

export const accountRoleJson = z.enum(ACCOUNT_ROLES);

export const permissionsJson = z.array(
  z.custom<Permission>().openapi({ type: "string", description: "A key of the dashboard's own matrix." }),
);

export const emailJson = z
  .string()
  .trim()
  .refine((text) => text.length <= 254 && z.email().safeParse(text).success, {
    error: "This is not an email address.",
    params: { remedy: "Write it like name@example.com." },
  });

export const newPasswordJson = z.string().refine(({ length }) => length >= 8 && length <= 128, {
  error: "The password has the wrong length.",
  params: { remedy: "Use 8 to 128 characters." },
});
