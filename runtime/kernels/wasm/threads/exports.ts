// What runtime/decoder/helper-threads.ts and the helper threads call.
export { abandonTask, allowSleeping, help, jobBoard, reportFailedJob, takeScratch } from "./jobs";
