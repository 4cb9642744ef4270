// What JupyterLab asks of a prebuilt extension, written by hand so that nothing needs building.
// It calls `init` with the packages that it shares, and then `get` for the plugin.
(() => {
  const here = document.currentScript.src;
  const needed = [
    "@jupyterlab/apputils",
    "@jupyterlab/cells",
    "@jupyterlab/mainmenu",
    "@jupyterlab/notebook",
    "@lumino/widgets",
  ];
  let shared;

  async function load(name) {
    const [version] = Object.values(shared[name]);
    return [name.split("/")[1], (await version.get())()];
  }

  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.beamlib = {
    init(packages) {
      shared = packages;
    },
    async get() {
      const { plugin } = await import(new URL("plugin.js", here));
      const jupyter = Object.fromEntries(await Promise.all(needed.map(load)));
      return () => ({ __esModule: true, default: plugin(jupyter) });
    },
  };
})();
