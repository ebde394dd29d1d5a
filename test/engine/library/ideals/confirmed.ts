import { Script } from "../../../support/script";

/** Cases from test/oracle/ideals.test.ts, one a line: a setup, and questions with Macaulay2's answers. */
export const confirmedFile = "test/engine/library/ideals/confirmed-values.jsonl";

export const prelude = `
F9 = GF(ZZ/3[a]/(a^2-a-1)); a = symbol a; F8 = GF(ZZ/2[a]/(a^3+a+1));
B = I -> flatten entries gens gb I;
`;

export function disagreements(cases) {
  const script = new Script();
  script.run(prelude);
  return cases.flatMap(({ setup, checks }) => {
    script.run(setup);
    return checks.flatMap(([question, answer]) => {
      const report = (ours) => [
        `${setup}\n  ${question}\n  expected ${answer.slice(0, 300)}\n  got ${ours.slice(0, 300)}`,
      ];
      try {
        return script.run(`ours = ${question}; ours == (${answer})`) ? [] : report(script.show("ours"));
      } catch (error) {
        return report(error.cause?.stack ?? error.message);
      }
    });
  });
}
