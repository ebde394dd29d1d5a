// The entry of a compute thread, with every job that may run on one.
import { minorsJob } from "../algebra/matrices/minors";
import { serveJobs } from "../runtime/threads/helper";

serveJobs([minorsJob]);
