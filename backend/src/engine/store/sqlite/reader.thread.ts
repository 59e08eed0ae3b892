import { workerData } from "node:worker_threads";
import { serve } from "../../threads/thread.ts";
import { Connection } from "./connection.ts";
import { EventReader } from "./event-reader.ts";

serve(new EventReader(new Connection(workerData.file, "read")));
