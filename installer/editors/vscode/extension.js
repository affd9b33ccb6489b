// Starts `edison lsp` for the extension's languages, and runs a text in a terminal.
"use strict";

const path = require("path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const manifest = require("./package.json");

let client;

function edison() {
  return vscode.workspace.getConfiguration("edison").get("path");
}

// A task passes its arguments on without a shell, so a file may have any name.
async function perform(command) {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || document.isUntitled || (document.isDirty && !(await document.save()))) {
    vscode.window.showErrorMessage("Save the text in a file first.");
    return;
  }
  const execution = new vscode.ProcessExecution(edison(), [command, document.fileName], {
    cwd: path.dirname(document.fileName),
  });
  const scope = vscode.workspace.getWorkspaceFolder(document.uri) ?? vscode.TaskScope.Workspace;
  const name = `${command} ${path.basename(document.fileName)}`;
  const task = new vscode.Task({ type: "process" }, scope, name, "edison", execution);
  task.presentationOptions = { clear: true, focus: true };
  await vscode.tasks.executeTask(task);
}

exports.activate = async (context) => {
  for (const command of ["run", "explore"]) {
    context.subscriptions.push(
      vscode.commands.registerCommand(`edison.${command}`, () => perform(command)),
    );
  }
  const documentSelector = manifest.contributes.languages.map(({ id }) => ({ language: id }));
  const server = { command: edison(), args: ["lsp"] };
  client = new LanguageClient("edison", "Edison Workbench", server, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `Cannot start '${edison()} lsp'. Install Edison Workbench, or set edison.path.`,
    );
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
