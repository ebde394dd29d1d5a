// The entry of a compute thread, with every job that may run on one.
import { minorsJob } from "../algebra/matrices/minors";
import { reconstructionJob } from "../groebner/modular/lifting";
import { replayJob } from "../groebner/modular/replay-job";
import { bruteForceJob } from "../packages/random-points/brute-force";
import { determinantsJob, rankRaceJob } from "../packages/fast-minors/rank-search";
import { serveJobs } from "../runtime/threads/helper";

serveJobs([determinantsJob, rankRaceJob, bruteForceJob, minorsJob, replayJob, reconstructionJob]);
