import { WORLD_ROLES } from "./data";
import { describeRoutes } from "./generated/route-suite.js";

const cookieOf = (id: string): Record<string, string> => ({ cookie: `demo-user=${id}` });

describeRoutes({
  baseUrl: process.env.APP_URL ?? "http://127.0.0.1:3000",
  signIn: (role) => (WORLD_ROLES.includes(role) ? undefined : cookieOf(`a-${role}`)),
  signInAt: (role, place) =>
    WORLD_ROLES.includes(role) ? cookieOf(`${place === "here" ? "vault" : "guild"}-${role}`) : undefined,
  params: { id: "vault" },
  paramsThatMeet: () => ({ id: "harbour" }),
});
