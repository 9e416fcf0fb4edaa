import { raceBackends, wavyFlow } from "../flows";

export default async function builds(): Promise<void> {
  await raceBackends("Euler, default scheme, 512 x 512, one thread", wavyFlow([512, 512]));
}
