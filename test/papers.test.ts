// The quick checks of verify/papers. `npm run verify` runs the rest.
import { describe, expect, onTestFinished, test } from "vitest";
import { createSolver } from "../src/index";
import { loadPaper, paperNames, runCheck } from "../verify/paper";
import { verdictOf } from "../verify/rows";
import { caseWith } from "../verify/support";
import { rowTable } from "../verify/table";

for (const name of paperNames()) {
  const { checks, picture } = await loadPaper(name);
  describe(name, () => {
    test("its picture is of a valid case", () => {
      expect(() => caseWith(picture.case, picture.overrides)).not.toThrow();
    });

    for (const check of checks.filter(({ quick }) => quick)) {
      test(check.name, async () => {
        const solver = await createSolver({ threads: 1 });
        onTestFinished(() => solver.dispose());
        const failed = (await runCheck(check, solver)).filter((row) => verdictOf(row) === "FAIL");
        expect(failed.length, `\n${rowTable(failed)}\n`).toBe(0);
      });
    }
  });
}
