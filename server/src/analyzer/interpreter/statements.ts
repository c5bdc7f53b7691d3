import type { Node, SwitchStatement, TryStatement } from "oxc-parser";
import { boundNames, identifierText } from "../source/source-file";
import { type Interpreter, PATH_END } from "./interpreter";
import { compare } from "./operators";
import { bind, innerScope, siteOf } from "./scope";
import { alternativesOf, objectValue, type Scope, UNDEFINED, unionOf, unknown, type Value } from "./values";

const branchFor = (interpreter: Interpreter, node: Node | null, scope: Scope) => (): Value => {
  if (node) interpreter.execute([node], scope);
  return UNDEFINED;
};

function runBreakable(
  interpreter: Interpreter,
  isLoop: boolean,
  work: () => void,
): { completes: boolean; mayBreak: boolean } {
  const jump: Interpreter["jumps"][number] = { isLoop };
  interpreter.jumps.push(jump);
  try {
    return { completes: !!interpreter.runPath(work) || !!jump.breaks || !!jump.continues, mayBreak: !!jump.breaks };
  } finally {
    interpreter.jumps.pop();
  }
}

/** Unrolls `for…of` over a short, known list. The body of any other loop is treated as code that may not run. */
function executeLoop(interpreter: Interpreter, node: Node & { body: Node }, outer: Scope): void {
  const scope = innerScope(outer);
  if ("init" in node && node.init) executeOne(interpreter, node.init, scope);
  if ("test" in node && node.test) interpreter.evaluate(node.test, scope);
  if (node.type === "ForStatement" && node.update)
    interpreter.runConditionally(() => node.update && interpreter.evaluate(node.update, scope));
  const iterable = "right" in node && node.right ? interpreter.evaluate(node.right, scope) : unknown();
  const iterate = (item: Value): ReturnType<typeof runBreakable> =>
    runBreakable(interpreter, true, () => {
      const inner = innerScope(scope);
      const left = "left" in node ? node.left : undefined;
      const pattern = left?.type === "VariableDeclaration" ? left.declarations[0]?.id : left;
      if (pattern) bind(interpreter, pattern, item, inner, inner);
      interpreter.execute([node.body], inner);
    });
  if (node.type !== "ForOfStatement" || iterable.is !== "list" || iterable.isOpen || iterable.items.length > 50) {
    const iterateUnknown = (): unknown =>
      interpreter.runConditionally(() => iterate(interpreter.field(iterable, "[]", siteOf(node, scope))));
    const before = interpreter.trace.reassignments;
    iterateUnknown();
    // Iterate once more, because the next iteration would see the variables that this one assigned.
    if (interpreter.trace.reassignments > before && interpreter.region.request && interpreter.jumps.length < 2)
      iterateUnknown();
    return;
  }
  let mayHaveLeft = false;
  for (const item of [...iterable.items]) {
    const outcome: ReturnType<typeof iterate> | undefined = mayHaveLeft
      ? interpreter.runConditionally(() => iterate(item))?.result
      : iterate(item);
    if (!outcome?.completes && !mayHaveLeft) throw PATH_END;
    mayHaveLeft ||= !!outcome?.mayBreak;
  }
}

function executeSwitch(interpreter: Interpreter, { discriminant, cases }: SwitchStatement, scope: Scope): void {
  const subject = interpreter.evaluate(discriminant, scope);
  const starts: number[] = [];
  const isDecided = cases.some(({ test }, index) => {
    if (!test) return false;
    const truth = interpreter.decideBranch(
      compare(interpreter, "===", subject, interpreter.evaluate(test, scope)),
      siteOf(test, scope),
    );
    if (truth !== false) starts.push(index);
    return truth;
  });
  if (!isDecided) starts.push(cases.findIndex(({ test }) => !test));
  const arms = starts.map((start) => (): Value => {
    const body = start < 0 ? [] : cases.slice(start).flatMap(({ consequent }) => consequent);
    if (!runBreakable(interpreter, false, () => interpreter.execute(body, innerScope(scope))).completes) throw PATH_END;
    return UNDEFINED;
  });
  if (arms.length === 1) arms[0]?.();
  else interpreter.fork(arms);
}

/**
 * Any call may throw, so the `catch` block always runs too. One that swallows the error lets a refused caller through.
 */
function executeTry(interpreter: Interpreter, { block, handler, finalizer }: TryStatement, scope: Scope): void {
  const outer = interpreter.thrown;
  const caught: Value[] = handler ? [] : outer;
  const runTry = (): Value => {
    interpreter.thrown = caught;
    try {
      return branchFor(interpreter, block, scope)();
    } finally {
      interpreter.thrown = outer;
    }
  };
  const runCatch = (): Value => {
    if (!handler) throw PATH_END;
    const inner = innerScope(scope);
    if (handler.param)
      bind(interpreter, handler.param, unionOf([...caught, unknown("Error()", { isTruthy: true })]), inner, inner);
    const { trace } = interpreter;
    trace.catchDepth++;
    try {
      return branchFor(interpreter, handler.body, inner)();
    } finally {
      trace.catchDepth--;
    }
  };
  const completes = interpreter.runPath(() => interpreter.fork([runTry, runCatch]));
  branchFor(interpreter, finalizer, scope)();
  if (!completes) throw PATH_END;
}

const functionScope = (scope: Scope): Scope =>
  scope.isFunction || !scope.parent ? scope : functionScope(scope.parent);

function executeOne(interpreter: Interpreter, node: Node, scope: Scope): void {
  switch (node.type) {
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        const into = node.kind === "var" ? functionScope(scope) : scope;
        const isRedeclared = into !== scope && boundNames(id).every((name) => into.bindings.has(name));
        bind(
          interpreter,
          id,
          init ? interpreter.evaluate(init, scope) : UNDEFINED,
          scope,
          isRedeclared ? undefined : into,
        );
      }
      break;
    case "ClassDeclaration":
      if (node.id) bind(interpreter, node.id, interpreter.evaluate(node, scope), scope, scope);
      break;
    case "TSEnumDeclaration": {
      const members = node.body.members.map(({ id, initializer }) => [
        identifierText(id),
        initializer ? interpreter.evaluate(initializer, scope) : unknown(identifierText(id)),
      ]);
      bind(interpreter, node.id, objectValue(Object.fromEntries(members)), scope, scope);
      break;
    }
    case "BlockStatement":
      interpreter.execute(node.body, innerScope(scope));
      break;
    case "IfStatement": {
      const truth = interpreter.decideBranch(interpreter.evaluate(node.test, scope), siteOf(node, scope));
      const [thenBranch, elseBranch] = [
        branchFor(interpreter, node.consequent, scope),
        branchFor(interpreter, node.alternate, scope),
      ];
      if (truth === undefined) interpreter.fork([thenBranch, elseBranch]);
      else (truth ? thenBranch : elseBranch)();
      break;
    }
    case "ReturnStatement":
      interpreter.returned.push(
        ...alternativesOf(node.argument ? interpreter.evaluate(node.argument, scope) : UNDEFINED),
      );
      throw PATH_END;
    case "ThrowStatement":
      interpreter.throwValue(interpreter.evaluate(node.argument, scope));
      break;
    case "BreakStatement":
    case "ContinueStatement": {
      const isBreak = node.type === "BreakStatement";
      const target = interpreter.jumps.findLast(({ isLoop }) => isBreak || isLoop);
      // Labelled jumps are not supported.
      interpreter.trace.isIncomplete ||= !!node.label;
      if (!target) break;
      target[isBreak ? "breaks" : "continues"] = true;
      throw PATH_END;
    }
    case "SwitchStatement":
      executeSwitch(interpreter, node, scope);
      break;
    case "TryStatement":
      executeTry(interpreter, node, scope);
      break;
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      executeLoop(interpreter, node, scope);
      break;
    case "LabeledStatement":
      executeOne(interpreter, node.body, scope);
      break;
    case "ExpressionStatement":
      interpreter.evaluate(node, scope);
  }
}

export function hoist(nodes: readonly Node[], scope: Scope): void {
  for (const node of nodes)
    if (node.type === "FunctionDeclaration" && node.id)
      scope.bindings.set(node.id.name, { value: { is: "closure", node, scope } });
}

export function execute(interpreter: Interpreter, nodes: readonly Node[], scope: Scope): void {
  hoist(nodes, scope);
  const { branch } = interpreter;
  try {
    for (const node of nodes) {
      const returns = interpreter.returned.length;
      executeOne(interpreter, node, scope);
      // After a possible early return in set-up code, later middleware may never be registered.
      if (!interpreter.region.request && interpreter.returned.length > returns)
        interpreter.branch = { parent: interpreter.branch };
    }
  } finally {
    interpreter.branch = branch;
  }
}
