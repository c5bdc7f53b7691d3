import type { AddressInfo } from "node:net";
import express, { type Request, type RequestHandler } from "express";
import { createGuards } from "./generated/express-guards.js";

// Made-up data, kept in memory. Each user is named after their role.
const users = ["reader", "author", "admin"].map((role) => ({ id: `a-${role}`, roles: [role] }));
const notes = [
  { id: "1", ownerId: "nobody", text: "Welcome" },
  { id: "2", ownerId: "a-author", text: "A first draft" },
];

const { requirePermission, me } = createGuards({
  // For the demonstration, a header simply names a user. A real application checks a session or a token here.
  getUser: (request) => users.find(({ id }) => id === request.get("x-demo-user")),
});

const load = (request: Request): object | undefined => notes.find(({ id }) => id === request.params.id);

const needsText: RequestHandler = (request, response, next) =>
  typeof request.body?.text === "string" ? next() : response.status(400).json({ error: "Send some text." });

const app = express();
app.use(express.json());

app.get("/me", requirePermission("me:read"), me);
app.get("/notes", requirePermission("note:list"), (_request, response) => response.json(notes));
app.get("/admin/users", requirePermission("user:list"), (_request, response) => response.json(users));

app.post("/notes", requirePermission("note:create"), needsText, (request, response) => {
  notes.push({ id: String(notes.length + 1), ownerId: response.locals.user.id, text: request.body.text });
  response.status(201).json(notes.at(-1));
});

app.put("/notes/:id", requirePermission("note:update", { load }), needsText, (request, response) => {
  response.locals.record.text = request.body.text;
  response.json(response.locals.record);
});

const server = app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
