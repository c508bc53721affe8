// Copying text, also on a plain-http address, where there is no clipboard API.
(() => {
  function copyBySelection(text) {
    let copied = false;
    const supply = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
      copied = true;
    };
    // Safari fires "copy" only while something is selected.
    getSelection().selectAllChildren(document.getElementById("content"));
    document.addEventListener("copy", supply);
    document.execCommand("copy");
    document.removeEventListener("copy", supply);
    getSelection().removeAllRanges();
    return copied;
  }

  async function copy(text, what) {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      if (!copyBySelection(text)) return void prompt(`Copy this ${what.toLowerCase()}:`, text);
    }
    explorer.notify(`${what} copied`);
  }

  document.addEventListener("click", async (event) => {
    const link = event.target.closest("a[data-copy-from]");
    if (!link) return;
    event.preventDefault();
    const response = await fetch(link.href).catch(() => null);
    if (response?.ok) copy(await response.text(), link.dataset.copyFrom);
    else explorer.notify("That could not be fetched, so nothing was copied.");
  });

  document.addEventListener("click", ({ target }) => {
    const { copy: what, copyLink } = target.closest("[data-copy], [data-copy-link]")?.dataset ?? {};
    if (what) copy(target.closest(".snippet").querySelector("pre").textContent, what);
    if (copyLink === undefined) return;
    copy(location.origin + (copyLink || document.getElementById("page").dataset.address), "Link");
  });
})();
