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
    getSelection().selectAllChildren(document.querySelector("h1"));
    document.addEventListener("copy", supply);
    document.execCommand("copy");
    document.removeEventListener("copy", supply);
    getSelection().removeAllRanges();
    return copied;
  }

  explorer.copy = async (text, what) => {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      if (!copyBySelection(text)) return void prompt(`Copy this ${what.toLowerCase()}:`, text);
    }
    explorer.notify(`${what} copied`);
  };

  document.addEventListener("click", ({ target }) => {
    if (!target.closest("[data-copy-link]")) return;
    explorer.copy(location.origin + document.getElementById("page").dataset.address, "Link");
  });
})();
