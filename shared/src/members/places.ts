import { type Location, locationKey } from "../access/locations";
import { ensure } from "../collections";
import { LIMITS } from "../matrix/limits";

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
    for (const key of Object.keys(scope))
      node = ensure(ensure(node.children, key, newNode).children, scope[key] ?? "", newNode);
    node.place ??= this.byKey.get(locationKey(scope)) ?? this.add(scope);
    return node.place;
  }

  private add(scope: Location): Place {
    const keys = Object.keys(scope);
    const level = ensure(this.levelNumbers, JSON.stringify(keys.toSorted()), () => this.levels.push(keys) - 1);
    const place: Place = { number: this.all.length, scope, level, around: [] };
    this.all.push(place);
    this.byKey.set(locationKey(scope), place);
    // A scope with more keys than scopes can nest reaches nothing, and would have too many subsets.
    const entries = keys.length > LIMITS.scopeDepth ? [] : Object.entries(scope);
    const subsets = Array.from({ length: 2 ** entries.length }, (_, bits) =>
      entries.filter((_, at) => bits & (1 << at)),
    );
    place.around = subsets.map((subset) => this.of(Object.fromEntries(subset)));
    return place;
  }
}
