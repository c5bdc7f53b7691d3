import { describeRoutes } from "./generated/route-suite.js";

describeRoutes({
  baseUrl: process.env.APP_URL ?? "http://127.0.0.1:3000",
  signIn: (role) => ({ cookie: `demo-user=a-${role}` }),
  params: { id: "vault" },
  paramsThatMeet(condition, role) {
    if (condition === "own") return role === "creator" ? { id: "garden" } : undefined;
    return { id: condition === "invited" ? "guild" : "harbour" };
  },
});
