// A JupyterLab extension, in the form that its bundler would give it.
const plugin = { id: "workbook:plugin", autoStart: true, activate };
window._JUPYTERLAB ??= {};
window._JUPYTERLAB.workbook = { init() {}, get: async () => () => plugin };

// A solution's output shows with its code, or if it is an error.
const STYLE = `.solution:has(.jp-InputPlaceholder):not(:has([data-mime-type$=stderr]))
  .jp-Cell-outputWrapper { display: none }`;

function activate(app) {
  document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
  app.docRegistry.addWidgetExtension("Notebook", { createNew: foldSolutions });
  app.docRegistry.addWidgetExtension("Notebook", { createNew: scrollToErrors });
  // A command cannot be replaced, and this is the one that every relative link runs.
  const execute = app.commands.execute.bind(app.commands);
  app.commands.execute = (name, link) =>
    name === "rendermime:handle-local-link"
      ? openInSite(app.serviceManager, link).then((opened) => opened || execute(name, link))
      : execute(name, link);
}

function foldSolutions(panel) {
  panel.context.ready.then(() => {
    for (const cell of panel.content.widgets) {
      if (cell.inputHidden && cell.model.getMetadata("tags")?.includes("solution")) {
        cell.addClass("solution");
        Object.assign(cell, { syncCollapse: false, outputHidden: false });
      }
    }
  });
}

// Run All moves to the last cell, from where an error that ended it cannot be seen.
function scrollToErrors({ content, sessionContext }) {
  sessionContext.iopubMessage.connect((_, { header, parent_header }) => {
    const isFailed = (cell) => cell.outputArea?.future?.msg.header.msg_id === parent_header.msg_id;
    const index = header.msg_type === "error" ? content.widgets.findIndex(isFailed) : -1;
    if (index >= 0) content.scrollToItem(index, "smart");
  });
}

// Takes a link into the site, or to a part of the book that is not beside the notebook.
async function openInSite({ contents, serverSettings }, { path, id }) {
  const [, inSite, name] = path.match(/target\/site\/(.+)|([^/]+)\.(?:ipynb|md)$/) ?? [];
  const exists = async () => contents.get(path, { content: false });
  if (!inSite && (!name || (await exists().catch(() => false)))) return false;
  const page = `${serverSettings.baseUrl}site/${inSite ?? `${name}.html`}`;
  const { ok } = await fetch(page, { method: "HEAD" });
  if (ok) window.open(page + (id ?? ""));
  return ok;
}
