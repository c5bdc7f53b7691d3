import type { Matrix } from "../matrix/schema";
import { b2bSaas } from "./b2b-saas";
import { blog } from "./blog";
import { contentPlatform } from "./content-platform";
import { teamWorkspace } from "./team-workspace";
import { worldbuilding } from "./worldbuilding";

export const TEMPLATE_KEYS = ["worldbuilding", "content-platform", "team-workspace", "b2b-saas", "blog"] as const;

export const TEMPLATES: Record<(typeof TEMPLATE_KEYS)[number], Matrix> = {
  worldbuilding,
  "content-platform": contentPlatform,
  "team-workspace": teamWorkspace,
  "b2b-saas": b2bSaas,
  blog,
};
