import { expect, test } from "vitest";
import { createSolver, parseCase } from "../../src/index";
import { riemannExamples } from "../../src/web/engine/examples";
import { asDraft, problemOf, solvableModels } from "../../src/web/riemann/draft";
import { tubeText } from "../../src/web/riemann/results";

test("in every model, the explorer's case is the problem that it shows", async () => {
  const solver = await createSolver({ threads: 1 });
  const { problems } = riemannExamples();
  for (const model of solvableModels()) {
    for (const example of problems.filter(({ problem }) => problem.model === model).slice(0, 3)) {
      const problem = problemOf(asDraft(example.problem));
      const fan = solver.riemann(problem);
      expect(solver.exact(parseCase(tubeText(problem, fan))).fan.speeds, example.id).toEqual(fan.speeds);
    }
  }
  await solver.dispose();
});
