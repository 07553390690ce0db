// These three are the only writers and readers of saved and projected motion. They keep it in a form of their own
// (packed-motion.ts), so they are one kernel.
export { motion_field_estimation } from "./motion-field";
export { motion_field_motion_vector_storage_process } from "./motion-storage";
export { temporal_scan_process } from "./temporal-scan";
