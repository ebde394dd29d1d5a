// The entry of a compute thread, with every job that may run on one.
import { minorsJob } from "../algebra/matrices/minors";
import { reconstructionJob } from "../groebner/modular/lifting";
import { replayJob } from "../groebner/modular/trace";
import { serveJobs } from "../runtime/threads/helper";

serveJobs([minorsJob, replayJob, reconstructionJob]);
