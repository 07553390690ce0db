import type { HelperBrief } from "../decoder/helper-threads.js";
import { help } from "./help.js";

addEventListener("message", (event: MessageEvent<HelperBrief>) => {
  try {
    help(event.data);
  } finally {
    close();
  }
});
