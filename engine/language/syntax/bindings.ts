import type { Adjacent, Assignment, Bracketed, Identifier, Node, Program, Span } from "./ast";
import { namesIn } from "./targets";
import { countWhile } from "./tokens";
import { childrenOf, itemsOf, leftChain } from "./walk";

/** One variable, as far as the text alone can tell. */
export interface Binding {
  readonly name: string;
  readonly kind: "global" | "local" | "parameter";
  /** Where a local variable can be named: from its declaration to the end of its function, loop or file. */
  readonly visible: Span;
  readonly occurrences: Occurrence[];
  /** Those occurrences that give it a value. */
  readonly definitions: Occurrence[];
  /** The assignments that install a method on it, as `f(ZZ, ZZ) := ...` does. */
  readonly installations: Assignment[];
}

export interface Occurrence {
  readonly node: Identifier;
  readonly binding: Binding;
  /** A `key` follows a dot. A `generator` is named between the brackets of a ring, as in `QQ[x, y_0..y_3]`. */
  readonly role: "read" | "write" | "generator" | "quote" | "key";
  /** For `x = value` and `x := value`. */
  readonly assignment?: Assignment;
  /** In the body of a `try`, where it may be meant to fail. */
  readonly guarded: boolean;
}

export interface Call {
  readonly node: Adjacent;
  readonly callee: Occurrence;
}

export interface Bindings {
  /** In source order. */
  readonly occurrences: readonly Occurrence[];
  readonly globals: ReadonlyMap<string, Binding>;
  readonly locals: readonly Binding[];
  /** Each `name argument`, except on the left of an assignment. */
  readonly calls: readonly Call[];
  /** The `[...]` of each `K[...]`. */
  readonly ringBrackets: readonly Bracketed[];
}

/** Resolves every name as the interpreter will: to the nearest declaration earlier in the text, or else globally. */
export function resolveBindings(program: Program): Bindings {
  const resolver = new Resolver();
  for (const statement of program.statements) resolver.visit(statement.expression);
  const { occurrences, globals, locals, calls, ringBrackets } = resolver;
  return { occurrences, globals, locals, calls, ringBrackets };
}

export function occurrenceAt({ occurrences }: Bindings, offset: number): Occurrence | undefined {
  const found = occurrences[countWhile(occurrences.length, (index) => occurrences[index].node.start <= offset) - 1];
  return found && offset <= found.node.end ? found : undefined;
}

/** The local variables in reach at `offset`, by name. */
export function localsAt({ locals }: Bindings, offset: number): Map<string, Binding> {
  const inReach = locals.filter(({ visible }) => visible.start <= offset && offset <= visible.end);
  return new Map(inReach.map((binding) => [binding.name, binding]));
}

interface Scope {
  readonly end: number;
  readonly names: Map<string, Binding>;
  readonly parent?: Scope;
}

function newBinding(name: string, kind: Binding["kind"], visible: Span): Binding {
  return { name, kind, visible, occurrences: [], definitions: [], installations: [] };
}

class Resolver {
  readonly occurrences: Occurrence[] = [];
  readonly globals = new Map<string, Binding>();
  readonly locals: Binding[] = [];
  readonly calls: Call[] = [];
  readonly ringBrackets: Bracketed[] = [];
  private scope: Scope = { end: Infinity, names: new Map() };
  private guards = 0;

  visit(node: Node): void {
    switch (node.kind) {
      case "identifier":
        this.record(node, this.lookUp(node.name), "read");
        break;
      case "binary": {
        const { first, links } = leftChain(node);
        this.visit(first);
        for (const link of links) this.visit(link.right);
        break;
      }
      case "adjacent":
        this.adjacent(node);
        break;
      case "member":
        this.visit(node.object);
        this.record(node.key, this.global(node.key.name), "key");
        break;
      case "assignment":
        this.target(node);
        this.visit(node.value);
        break;
      case "quote": {
        const { keyword, name } = node;
        if (keyword === "local") this.record(name, this.declare(name, "local"), "write");
        else this.record(name, keyword === "symbol" ? this.lookUp(name.name) : this.global(name.name), "quote");
        break;
      }
      case "lambda":
        this.scope = { end: node.end, names: new Map(), parent: this.scope };
        for (const parameter of node.parameters) this.record(parameter, this.declare(parameter, "parameter"), "write");
        this.visit(node.body);
        this.leaveScope();
        break;
      case "for": {
        // The range is outside the variable's scope, though it comes later in the text.
        const variable = newBinding(node.variable.name, "local", node);
        this.locals.push(variable);
        this.record(node.variable, variable, "write");
        for (const clause of [node.inClause, node.fromClause, node.toClause]) if (clause) this.visit(clause);
        this.scope = { end: node.end, names: new Map([[variable.name, variable]]), parent: this.scope };
        for (const clause of [node.whenClause, node.listClause, node.doClause]) if (clause) this.visit(clause);
        this.leaveScope();
        break;
      }
      case "try":
        this.guards++;
        this.visit(node.body);
        this.guards--;
        for (const clause of [node.thenClause, node.elseClause]) if (clause) this.visit(clause);
        break;
      default:
        for (const child of childrenOf(node)) this.visit(child);
    }
  }

  private leaveScope(): void {
    this.scope = this.scope.parent ?? this.scope;
  }

  private adjacent(node: Adjacent): void {
    const { left, right } = node;
    if (left.kind !== "identifier") this.visit(left);
    else this.calls.push({ node, callee: this.record(left, this.lookUp(left.name), "read") });
    if (right.kind !== "bracketed" || right.bracket !== "[") return this.visit(right);
    this.ringBrackets.push(right);
    for (const item of itemsOf(right)) this.generators(item);
  }

  private generators(node: Node): void {
    if (node.kind === "identifier") {
      this.record(node, this.lookUp(node.name), "generator");
    } else if (node.kind === "binary" && node.operator === "_" && node.left.kind === "identifier") {
      this.generators(node.left);
      this.visit(node.right);
    } else if (node.kind === "binary" && node.operator === ".." && !isRange(node.left)) {
      this.generators(node.left);
      this.generators(node.right);
    } else {
      this.visit(node);
    }
  }

  private target(assignment: Assignment): void {
    const { target, operator } = assignment;
    const names = namesIn(target);
    if (names) {
      for (const name of names) {
        const binding = operator === ":=" ? this.declare(name, "local") : this.lookUp(name.name);
        this.record(name, binding, "write", name === target ? assignment : undefined);
      }
    } else if (target.kind === "adjacent" && target.left.kind === "identifier") {
      this.record(target.left, this.lookUp(target.left.name), "read").binding.installations.push(assignment);
      this.visit(target.right);
    } else if (
      operator === "=" &&
      target.kind === "binary" &&
      target.operator === "_" &&
      target.left.kind === "identifier"
    ) {
      this.record(target.left, this.lookUp(target.left.name), "write");
      this.visit(target.right);
    } else {
      this.visit(target);
    }
  }

  private record(node: Identifier, binding: Binding, role: Occurrence["role"], assignment?: Assignment): Occurrence {
    const occurrence = { node, binding, role, assignment, guarded: this.guards > 0 };
    if (node.name === "") return occurrence;
    this.occurrences.push(occurrence);
    binding.occurrences.push(occurrence);
    if (role === "write" || role === "generator") binding.definitions.push(occurrence);
    return occurrence;
  }

  private declare({ name, start }: Identifier, kind: Binding["kind"]): Binding {
    const binding = newBinding(name, kind, { start, end: this.scope.end });
    this.scope.names.set(name, binding);
    this.locals.push(binding);
    return binding;
  }

  private lookUp(name: string): Binding {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      const binding = scope.names.get(name);
      if (binding) return binding;
    }
    return this.global(name);
  }

  private global(name: string): Binding {
    let binding = this.globals.get(name);
    if (!binding) this.globals.set(name, (binding = newBinding(name, "global", { start: 0, end: Infinity })));
    return binding;
  }
}

const isRange = (node: Node): boolean => node.kind === "binary" && node.operator === "..";
