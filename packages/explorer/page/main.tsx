// Starts the page on what its link holds, or else on the inputs beside it, or else on the first example.

import { render } from "preact";
import { type Inputs, PLUGINS_FILE } from "../src/project.ts";
import { App } from "./app.tsx";
import { Connection } from "./connection.ts";

async function fetchInputs(): Promise<Inputs> {
  try {
    return await (await fetch("inputs.json")).json();
  } catch {
    // A host may leave the file out, and the examples work without it.
    return { library: [] };
  }
}

// The worker loads while the inputs do.
const connection = new Connection();
const inputs = await fetchInputs();
const plugins = inputs.plugins && { url: new URL(PLUGINS_FILE, location.href).href, via: inputs.plugins.via };
connection.send({ kind: "library", classes: inputs.library, plugins });
const root = document.getElementById("explorer") ?? document.body;
root.replaceChildren();
render(<App connection={connection} inputs={inputs} />, root);
