import { type Change, gains, loses } from "@rolegrid/shared/compare/change";

export interface Direction {
  title: string;
  verb: string;
  applies(change: Change): boolean;
  nobody: string;
}

export const DIRECTIONS: Direction[] = [
  { title: "Loses access", verb: "lose", applies: loses, nobody: "Nobody loses access." },
  { title: "Gains access", verb: "gain", applies: gains, nobody: "Nobody gains access." },
];
