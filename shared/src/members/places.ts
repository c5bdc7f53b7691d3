import { type Location, locationKey } from "../access/locations";
import { locationsAround } from "../access/member-access";
import { ensure } from "../collections";

/** One distinct scope of an assignment. Role sets number their ids, so even a million of them share a few places. */
export interface Place {
  number: number;
  scope: Location;
  /** A position in `Places.levels`. */
  level: number;
  /** Itself, and every place that names only some of its ids. Which of them count depends on the matrix. */
  around: Place[];
}

interface TrieNode {
  place?: Place;
  children: Map<string, TrieNode>;
}

const newNode = (): TrieNode => ({ children: new Map() });

const childOf = ({ children }: TrieNode, text: string): TrieNode =>
  children.get(text) ?? ensure(children, text, newNode);

const levelKey = (scope: Location): string => JSON.stringify(Object.keys(scope).sort());

/** Gives the same `Place` for equal scopes. */
export class Places {
  readonly all: Place[] = [];
  /** Each distinct list of scope keys, such as `["org", "project"]`. The first is the global level. */
  readonly levels: string[][] = [];
  private readonly levelNumbers = new Map<string, number>();
  private readonly byKey = new Map<string, Place>();
  /** Finds a known scope several times faster than `locationKey` does. */
  private readonly trie = newNode();
  readonly global = this.of({});

  of(scope: Location): Place {
    let node = this.trie;
    for (const key in scope) node = childOf(childOf(node, key), scope[key] ?? "");
    node.place ??= this.byKey.get(locationKey(scope)) ?? this.add(scope);
    return node.place;
  }

  private add(scope: Location): Place {
    const keys = Object.keys(scope);
    const level = ensure(this.levelNumbers, levelKey(scope), () => this.levels.push(keys) - 1);
    const place: Place = { number: this.all.length, scope, level, around: [] };
    this.all.push(place);
    this.byKey.set(locationKey(scope), place);
    // Sorted, so that the order is the same for all places of one level, however their keys are ordered.
    place.around = locationsAround(scope)
      .sort((a, b) => (levelKey(a) < levelKey(b) ? -1 : 1))
      .map((around) => this.of(around));
    return place;
  }
}
