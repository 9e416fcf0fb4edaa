// Primitive variables of relativistic states, outside any flow.
export { recoverByNewton, recoverInBracket, recoverWithoutField } from "../models/relativistic/batch";
