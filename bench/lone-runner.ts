// A process of its own that steps the wavy flow on one thread whenever its parent asks.
import { stepRunner, wavyFlow } from "./flows";

const runner = await stepRunner("", wavyFlow(JSON.parse(process.argv[2])));
process.on("message", async () => {
  await runner.work();
  process.send!(0);
});
process.send!(runner.units);
