import { render } from "preact";
import { followAddress } from "./address.js";
import { App } from "./app.js";
import { followChoices, openFile, openServedFile } from "./file.js";
import { listenForKeys } from "./keyboard.js";

addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  const file = event.dataTransfer?.files.item(0);
  if (file) openFile(file);
});

followAddress();
followChoices();
listenForKeys();
render(<App />, document.body);
void openServedFile();
