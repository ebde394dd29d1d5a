import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from "vscode-languageserver";
import type { Span, TextFix } from "../../../engine/language/syntax/ast";
import { countWhile } from "../../../engine/language/syntax/tokens";
import type { Analysis } from "../../analysis";
import type { LiveState } from "../../evaluation/live-state";
import { assignmentsToBuiltins } from "./assignments";
import { CallChecker } from "./calls";
import type { Finding } from "./finding";
import { findTranscript } from "./transcript";

const mostFindings = 200;

/** Nothing after a statement `end` is run, and people keep notes and old sessions there. */
function endOfCode({ program, text }: Analysis): number {
  const end = program.statements.find(
    ({ expression }) => expression.kind === "identifier" && expression.name === "end",
  );
  return end?.start ?? text.length;
}

function findings(analysis: Analysis, live: LiveState): Finding[] {
  const { program, tokens, bindings } = analysis;
  const limit = endOfCode(analysis);
  const transcript = findTranscript(analysis);
  const isCode = ({ start }: Span): boolean =>
    start <= limit && !(transcript && transcript.finding.start <= start && start <= transcript.end);

  const found = transcript && transcript.finding.start < limit ? [transcript.finding] : [];
  const add = (finding: Finding): number => found.push(finding);
  const problems = new Map([...tokens.problems.values(), ...program.errors].map((problem) => [problem.start, problem]));
  for (const { start, end, message, fix } of [...problems.values()].filter(isCode).slice(0, mostFindings)) {
    add({ code: "syntax", start, end, message, fixes: fix ? [fix] : [] });
  }

  const { statements } = program;
  const isSound = ({ start }: Span): boolean =>
    program.errors.length === 0 ||
    !statements[countWhile(statements.length, (index) => statements[index].start <= start) - 1].error;
  const checker = new CallChecker(bindings, (name) => live.variable(analysis.uri, name) !== undefined);
  const isChecked = (span: Span): boolean => found.length < mostFindings && isCode(span) && isSound(span);
  for (const call of bindings.calls) {
    if (found.length >= mostFindings) break;
    for (const finding of checker.check(call)) if (isChecked(call.node)) add(finding);
  }
  for (const brackets of bindings.ringBrackets) if (isChecked(brackets)) checker.checkRing(brackets).forEach(add);
  for (const finding of assignmentsToBuiltins(bindings)) if (isChecked(finding)) add(finding);
  return found.sort((a, b) => a.start - b.start);
}

function toDiagnostic(analysis: Analysis, finding: Finding): Diagnostic {
  const { code, message } = finding;
  const severity = code === "syntax" || code === "transcript" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  return { range: analysis.rangeOf(finding), severity, source: "m2ts", code, message };
}

/** Those of the text and those of the last run. Running a syntax error does not report it a second time. */
export function diagnostics(analysis: Analysis, live: LiveState): Diagnostic[] {
  const ofText = findings(analysis, live).map((finding) => toDiagnostic(analysis, finding));
  const isNew = ({ range, message }: Diagnostic): boolean =>
    !ofText.some((known) => known.range.start.line === range.start.line && message.includes(known.message));
  return [...ofText, ...live.runtimeDiagnostics(analysis.uri).filter(isNew)];
}

export function quickFixes(analysis: Analysis, range: Range, live: LiveState): CodeAction[] {
  const [start, end] = [analysis.offsetAt(range.start), analysis.offsetAt(range.end)];
  const touches = (span: Span): boolean => span.start <= end && start <= span.end;
  const action = (title: string, fixes: readonly TextFix[], finding: Finding): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [toDiagnostic(analysis, finding)],
    isPreferred: fixes.length === 1 && fixes[0] === finding.fixes[0],
    edit: {
      changes: { [analysis.uri]: fixes.map((fix) => ({ range: analysis.rangeOf(fix), newText: fix.replacement })) },
    },
  });
  const here = findings(analysis, live).filter(
    (finding) => touches(finding) || (finding.code === "transcript" && finding.fixes.some(touches)),
  );
  const actions = here.flatMap((finding) => finding.fixes.map((fix) => action(fix.title, [fix], finding)));

  const { tokens } = analysis;
  const strays = [...tokens.problems].flatMap(([index, { fix }]) =>
    fix && tokens.type(index).role === "invalid" ? fix : [],
  );
  const stray = here.find((finding) => strays.includes(finding.fixes[0]));
  if (stray && strays.length > 1)
    actions.push(action(`Fix all ${strays.length} typographic characters`, strays, stray));
  return actions;
}
