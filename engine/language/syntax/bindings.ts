import type { Adjacent, Assignment, Bracketed, Identifier, Node, Program, Span } from "./ast";
import { namesIn } from "./targets";
import { countWhile } from "./tokens";
import { childrenOf, itemsOf, leftChain } from "./walk";

/** One variable, as far as the text alone can tell. */
export interface Binding {
  readonly name: string;
  readonly kind: "global" | "local" | "parameter";
  /** The node from whose start a local variable can be named. */
  readonly from?: Span;
  /** The function or loop to whose end it can be named; without one, that is the end of the file. */
  readonly owner?: Span;
  /** The occurrences that give it a value. */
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

/**
 * Resolves every name as the interpreter will: to the nearest declaration earlier in the text, or else globally. Given
 * the bindings of a parse whose trees this one took over, it takes over their occurrences too, which spoils them.
 */
export function resolveBindings(program: Program, earlier?: Bindings): Bindings {
  const known = earlier instanceof Resolver ? earlier : undefined;
  const resolver = new Resolver(known?.globals);
  for (const { expression } of program.statements) resolver.statement(expression, known);
  return resolver;
}

export function occurrenceAt({ occurrences }: Bindings, offset: number): Occurrence | undefined {
  const found = occurrences[countWhile(occurrences.length, (index) => occurrences[index].node.start <= offset) - 1];
  return found && offset <= found.node.end ? found : undefined;
}

export function occurrencesOf({ occurrences }: Bindings, binding: Binding | undefined): Occurrence[] {
  return occurrences.filter((occurrence) => occurrence.binding === binding);
}

/** The local variables in reach at `offset`, by name. */
export function localsAt({ locals }: Bindings, offset: number): Map<string, Binding> {
  const inReach = locals.filter(
    ({ from, owner }) => (from?.start ?? 0) <= offset && offset <= (owner?.end ?? Infinity),
  );
  return new Map(inReach.map((binding) => [binding.name, binding]));
}

/** Whether the workspace keeps the variable, as it does all but those of functions and loops. */
export function isTopLevel(binding: Binding): boolean {
  return binding.owner === undefined;
}

interface Scope {
  readonly owner?: Span;
  readonly names: Map<string, Binding>;
  readonly parent?: Scope;
}

function newBinding(name: string, kind: Binding["kind"], from?: Span, owner?: Span): Binding {
  return { name, kind, from, owner, definitions: [], installations: [] };
}

/** An occurrence as the resolver keeps it, with how it found its variable. */
interface Mention extends Occurrence {
  binding: Binding;
  readonly finds: "nearest" | "global" | "new";
}

class Resolver implements Bindings {
  readonly occurrences: Mention[] = [];
  readonly globals = new Map<string, Binding>();
  readonly locals: Binding[] = [];
  readonly calls: Call[] = [];
  readonly ringBrackets: Bracketed[] = [];
  private readonly installations: { readonly on: Occurrence; readonly assignment: Assignment }[] = [];
  /** For each statement in turn, the lengths of the four lists before it; and then after the last. */
  private readonly marks = [0, 0, 0, 0];
  /** Where each statement's four numbers start. */
  private readonly marked = new Map<Node, number>();
  private scope: Scope = { owner: undefined, names: new Map(), parent: undefined };
  private guards = 0;

  constructor(private readonly spareGlobals?: ReadonlyMap<string, Binding>) {}

  statement(expression: Node, earlier?: Resolver): void {
    const mark = earlier?.marked.get(expression);
    if (earlier && mark !== undefined) this.repeat(earlier, mark);
    else this.visit(expression);
    this.marked.set(expression, this.marks.length - 4);
    this.marks.push(this.occurrences.length, this.calls.length, this.ringBrackets.length, this.installations.length);
  }

  /** The variables of a statement's own functions and loops stay as they are. Its other names are found again. */
  private repeat({ marks, occurrences, calls, ringBrackets, installations }: Resolver, mark: number): void {
    for (let i = marks[mark]; i < marks[mark + 4]; i++) {
      const mention = occurrences[i];
      const { node, binding, finds } = mention;
      if (isTopLevel(binding)) {
        const found = this.find(node, finds);
        if (found !== binding) mention.binding = found;
        this.list(mention);
      } else {
        this.occurrences.push(mention);
        if (finds === "new") this.locals.push(binding);
      }
    }
    for (let i = marks[mark + 1]; i < marks[mark + 5]; i++) this.calls.push(calls[i]);
    for (let i = marks[mark + 2]; i < marks[mark + 6]; i++) this.ringBrackets.push(ringBrackets[i]);
    for (let i = marks[mark + 3]; i < marks[mark + 7]; i++) {
      const { on, assignment } = installations[i];
      this.installations.push(installations[i]);
      if (isTopLevel(on.binding)) on.binding.installations.push(assignment);
    }
  }

  private visit(node: Node): void {
    switch (node.kind) {
      case "identifier":
        this.record(node, "read");
        break;
      case "integer":
        break;
      case "bracketed":
        if (node.body) this.visit(node.body);
        break;
      case "binary": {
        if (node.left.kind !== "binary") {
          this.visit(node.left);
          return this.visit(node.right);
        }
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
        this.record(node.key, "key", "global");
        break;
      case "assignment":
        this.target(node);
        this.visit(node.value);
        break;
      case "quote": {
        const { keyword, name } = node;
        if (keyword === "local") this.record(name, "write", "new");
        else this.record(name, "quote", keyword === "symbol" ? "nearest" : "global");
        break;
      }
      case "lambda":
        this.scope = { owner: node, names: new Map(), parent: this.scope };
        for (const parameter of node.parameters) this.introduce(parameter, "parameter");
        this.visit(node.body);
        this.leaveScope();
        break;
      case "for": {
        // The range is outside the variable's scope, though it comes later in the text.
        const outside = this.scope;
        const inside = (this.scope = { owner: node, names: new Map(), parent: outside });
        this.introduce(node.variable, "local", node);
        this.scope = outside;
        for (const clause of [node.inClause, node.fromClause, node.toClause]) if (clause) this.visit(clause);
        this.scope = inside;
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
    else this.calls.push({ node, callee: this.record(left, "read") });
    if (right.kind !== "bracketed" || right.bracket !== "[") return this.visit(right);
    this.ringBrackets.push(right);
    for (const item of itemsOf(right)) this.generators(item);
  }

  private generators(node: Node): void {
    if (node.kind === "identifier") {
      this.record(node, "generator");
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
        this.record(name, "write", operator === ":=" ? "new" : "nearest", name === target ? assignment : undefined);
      }
    } else if (target.kind === "adjacent" && target.left.kind === "identifier") {
      const on = this.record(target.left, "read");
      on.binding.installations.push(assignment);
      this.installations.push({ on, assignment });
      this.visit(target.right);
    } else if (
      operator === "=" &&
      target.kind === "binary" &&
      target.operator === "_" &&
      target.left.kind === "identifier"
    ) {
      this.record(target.left, "write");
      this.visit(target.right);
    } else {
      this.visit(target);
    }
  }

  private record(
    node: Identifier,
    role: Mention["role"],
    finds: Mention["finds"] = "nearest",
    assignment?: Assignment,
  ): Mention {
    return this.list({ node, binding: this.find(node, finds), role, assignment, guarded: this.guards > 0, finds });
  }

  private list(mention: Mention): Mention {
    const { node, binding, role } = mention;
    if (node.name === "") return mention;
    this.occurrences.push(mention);
    if (role === "write" || role === "generator") binding.definitions.push(mention);
    return mention;
  }

  private find(node: Identifier, finds: Mention["finds"]): Binding {
    if (finds === "nearest") return this.lookUp(node.name);
    return finds === "global" ? this.global(node.name) : this.declare(node, "local");
  }

  private declare(node: Identifier, kind: Binding["kind"], from: Span = node): Binding {
    const binding = newBinding(node.name, kind, from, this.scope.owner);
    this.scope.names.set(node.name, binding);
    this.locals.push(binding);
    return binding;
  }

  /** Declares a parameter, or the variable of a loop. */
  private introduce(node: Identifier, kind: Binding["kind"], from?: Span): void {
    const binding = this.declare(node, kind, from);
    this.list({ node, binding, role: "write", assignment: undefined, guarded: this.guards > 0, finds: "new" });
  }

  private lookUp(name: string): Binding {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      const binding = scope.names.get(name);
      if (binding) return binding;
    }
    return this.global(name);
  }

  private global(name: string): Binding {
    return this.globals.get(name) ?? this.newGlobal(name);
  }

  /** With the earlier object, most occurrences need no change, and the garbage collector has none to trace. */
  private newGlobal(name: string): Binding {
    const binding = this.spareGlobals?.get(name) ?? newBinding(name, "global");
    binding.definitions.length = binding.installations.length = 0;
    this.globals.set(name, binding);
    return binding;
  }
}

const isRange = (node: Node): boolean => node.kind === "binary" && node.operator === "..";
