import type { Node, SwitchStatement, TryStatement } from "oxc-parser";
import { namesIn, spelling } from "../source/source-file";
import { END, type Run } from "./interpreter";
import { compare } from "./operators";
import { bind, innerScope, siteOf } from "./scope";
import { anyOf, NOTHING, optionsOf, type Scope, thing, unknown, type Value } from "./values";

const arm = (run: Run, node: Node | null, scope: Scope) => (): Value => {
  if (node) run.execute([node], scope);
  return NOTHING;
};

function breakable(run: Run, isLoop: boolean, work: () => void): { goesOn: boolean; mayBreak: boolean } {
  const jump: Run["jumps"][number] = { isLoop };
  run.jumps.push(jump);
  try {
    return { goesOn: !!run.attempt(work) || !!jump.breaks || !!jump.continues, mayBreak: !!jump.breaks };
  } finally {
    run.jumps.pop();
  }
}

/** A loop over a known list is followed item by item. Any other may run or not. */
function loop(run: Run, node: Node & { body: Node }, outer: Scope): void {
  const scope = innerScope(outer);
  if ("init" in node && node.init) executeOne(run, node.init, scope);
  if ("test" in node && node.test) run.evaluate(node.test, scope);
  if (node.type === "ForStatement" && node.update) run.perhaps(() => node.update && run.evaluate(node.update, scope));
  const over = "right" in node && node.right ? run.evaluate(node.right, scope) : unknown();
  const round = (item: Value): ReturnType<typeof breakable> =>
    breakable(run, true, () => {
      const own = innerScope(scope);
      const left = "left" in node ? node.left : undefined;
      const pattern = left?.type === "VariableDeclaration" ? left.declarations[0]?.id : left;
      if (pattern) bind(run, pattern, item, own, own);
      run.execute([node.body], own);
    });
  if (node.type !== "ForOfStatement" || over.is !== "list" || over.isOpen || over.items.length > 50) {
    const anyRound = (): unknown => run.perhaps(() => round(run.field(over, "[]", siteOf(node, scope))));
    const before = run.trace.reassignments;
    anyRound();
    // A later round sees what this one has assigned.
    if (run.trace.reassignments > before && run.region.request && run.jumps.length < 2) anyRound();
    return;
  }
  let mayHaveLeft = false;
  for (const item of [...over.items]) {
    const outcome: ReturnType<typeof round> | undefined = mayHaveLeft
      ? run.perhaps(() => round(item))?.result
      : round(item);
    if (!outcome?.goesOn && !mayHaveLeft) throw END;
    mayHaveLeft ||= !!outcome?.mayBreak;
  }
}

function switchOn(run: Run, { discriminant, cases }: SwitchStatement, scope: Scope): void {
  const subject = run.evaluate(discriminant, scope);
  const starts: number[] = [];
  const isSettled = cases.some(({ test }, at) => {
    if (!test) return false;
    const truth = run.decide(compare(run, "===", subject, run.evaluate(test, scope)), siteOf(test, scope));
    if (truth !== false) starts.push(at);
    return truth;
  });
  if (!isSettled) starts.push(cases.findIndex(({ test }) => !test));
  const arms = starts.map((start) => (): Value => {
    const body = start < 0 ? [] : cases.slice(start).flatMap(({ consequent }) => consequent);
    if (!breakable(run, false, () => run.execute(body, innerScope(scope))).goesOn) throw END;
    return NOTHING;
  });
  if (arms.length === 1) arms[0]?.();
  else run.either(arms);
}

/** Any call may fail, so the handler is always followed: one that carries on lets a refused caller through. */
function tryCatch(run: Run, { block, handler, finalizer }: TryStatement, scope: Scope): void {
  const outer = run.thrown;
  const caught: Value[] = handler ? [] : outer;
  const attempt = (): Value => {
    run.thrown = caught;
    try {
      return arm(run, block, scope)();
    } finally {
      run.thrown = outer;
    }
  };
  const recover = (): Value => {
    if (!handler) throw END;
    const own = innerScope(scope);
    if (handler.param) bind(run, handler.param, anyOf([...caught, unknown("Error()", { isTruthy: true })]), own, own);
    const { trace } = run;
    trace.recovering++;
    try {
      return arm(run, handler.body, own)();
    } finally {
      trace.recovering--;
    }
  };
  const goesOn = run.attempt(() => run.either([attempt, recover]));
  arm(run, finalizer, scope)();
  if (!goesOn) throw END;
}

const functionScope = (scope: Scope): Scope =>
  scope.isFunction || !scope.parent ? scope : functionScope(scope.parent);

function executeOne(run: Run, node: Node, scope: Scope): void {
  switch (node.type) {
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        const into = node.kind === "var" ? functionScope(scope) : scope;
        const isAgain = into !== scope && namesIn(id).every((name) => into.bindings.has(name));
        bind(run, id, init ? run.evaluate(init, scope) : NOTHING, scope, isAgain ? undefined : into);
      }
      break;
    case "ClassDeclaration":
      if (node.id) bind(run, node.id, run.evaluate(node, scope), scope, scope);
      break;
    case "TSEnumDeclaration": {
      const members = node.body.members.map(({ id, initializer }) => [
        spelling(id),
        initializer ? run.evaluate(initializer, scope) : unknown(spelling(id)),
      ]);
      bind(run, node.id, thing(Object.fromEntries(members)), scope, scope);
      break;
    }
    case "BlockStatement":
      run.execute(node.body, innerScope(scope));
      break;
    case "IfStatement": {
      const truth = run.decide(run.evaluate(node.test, scope), siteOf(node, scope));
      const [yes, no] = [arm(run, node.consequent, scope), arm(run, node.alternate, scope)];
      if (truth === undefined) run.either([yes, no]);
      else (truth ? yes : no)();
      break;
    }
    case "ReturnStatement":
      run.returned.push(...optionsOf(node.argument ? run.evaluate(node.argument, scope) : NOTHING));
      throw END;
    case "ThrowStatement":
      run.raise(run.evaluate(node.argument, scope));
      break;
    case "BreakStatement":
    case "ContinueStatement": {
      const isBreak = node.type === "BreakStatement";
      const target = run.jumps.findLast(({ isLoop }) => isBreak || isLoop);
      // Where a label leads is not worked out.
      run.trace.isCutShort ||= !!node.label;
      if (!target) break;
      target[isBreak ? "breaks" : "continues"] = true;
      throw END;
    }
    case "SwitchStatement":
      switchOn(run, node, scope);
      break;
    case "TryStatement":
      tryCatch(run, node, scope);
      break;
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      loop(run, node, scope);
      break;
    case "LabeledStatement":
      executeOne(run, node.body, scope);
      break;
    case "ExpressionStatement":
      run.evaluate(node, scope);
  }
}

export function hoist(nodes: readonly Node[], scope: Scope): void {
  for (const node of nodes)
    if (node.type === "FunctionDeclaration" && node.id)
      scope.bindings.set(node.id.name, { value: { is: "closure", node, scope } });
}

export function execute(run: Run, nodes: readonly Node[], scope: Scope): void {
  hoist(nodes, scope);
  const { branch } = run;
  try {
    for (const node of nodes) {
      const returns = run.returned.length;
      executeOne(run, node, scope);
      // What is registered after an early return may be missing.
      if (!run.region.request && run.returned.length > returns) run.branch = { parent: run.branch };
    }
  } finally {
    run.branch = branch;
  }
}
