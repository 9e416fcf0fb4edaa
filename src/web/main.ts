// One script is both the page and its workers, so that the kernels are downloaded once.
import { serveEngine } from "./engine/connect";
import { startPage } from "./page";

if (typeof document === "undefined") serveEngine();
else startPage();
