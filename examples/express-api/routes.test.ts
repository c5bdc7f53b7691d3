import { describeRoutes } from "./generated/route-suite.js";

describeRoutes({
  baseUrl: process.env.APP_URL ?? "http://127.0.0.1:3000",
  signIn: (role) => ({ "x-demo-user": `a-${role}` }),
  params: { id: "1" },
  paramsThatMeet: () => ({ id: "2" }),
  writes: true,
});
