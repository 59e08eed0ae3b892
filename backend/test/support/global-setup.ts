import { buildBackend } from "../../../scripts/steps/build.js";

// Worker threads and spawned commands run from dist/, so it must match the source under test.
export default buildBackend;
